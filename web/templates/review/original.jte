@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.datasheet.layout.Paragraph
@import partproof.datasheet.layout.Table
@param partproof.web.review.ReviewPage page
@if(page.part().source().fromTable())
  <p class="notice">${Text.of("page.review:original.these_values_come_from")}</p>
@elseif(!page.original())
  <p class="notice">${Html.of("page.review:original.original_not_stored_see", page.part().source().name())}</p>
@endif
@for(var finding : page.values().review().findingsOn("text"))<p class="notice">${finding.message()}</p>@endfor
@if(page.sheet().shortened())
  <p class="notice">${Text.of("page.review:original.file_very_long_later")}</p>
@endif
@for(var leaf : page.sheet().pages())
  <section id="page-${leaf.number()}">
    <small>${Text.of("page.review:original.page", leaf.number(), page.sheet().pages().size())}</small>
    @for(String fault : leaf.faults())<p class="notice error">${fault}</p>@endfor
    <div class="leaf">
      <svg viewBox="0 0 ${leaf.size().width()} ${leaf.size().height()}" aria-hidden="true"></svg>
      <img loading="lazy" src="${page.picture(leaf.number())}" alt="${Text.of("page.review:original.page_if_stays_blank", leaf.number())}">
    </div>
  </section>
@endfor
@for(var block : page.sheet().blocks())
  @if(block instanceof Table table)
    <table class="cells">
      @for(var row : table.rows())
        <tr>@for(var cell : row)<td data-cell="${cell.place().cell()}" title="${cell.place().describe()}">${cell.text()}</td>@endfor</tr>
      @endfor
    </table>
  @elseif(block instanceof Paragraph paragraph)
    <div class="sheet">
      @for(var line : paragraph.lines())
        <div class="line" data-line="${line.place().line()}" data-cell="${line.place().cell()}">
          <span class="line-number">${line.place().line()}</span><span class="text">${line.text()}</span>
        </div>
      @endfor
    </div>
  @endif
@endfor

@import partproof.datasheet.layout.Paragraph
@import partproof.datasheet.layout.Table
@param partproof.web.review.ReviewPage page
@if(page.part().source().fromTable())
  <p class="notice">These values come from a table, not from a datasheet. Each quotes its cell.</p>
@elseif(!page.original())
  <p class="notice">The original is not stored. To see it here, <a href="/upload">import ${page.part().source().name()}</a>:
    the very same file is attached to this record, and your decisions stay. Until then, each value quotes its text.</p>
@endif
@for(var finding : page.values().review().findingsOn("text"))<p class="notice">${finding.message()}</p>@endfor
@if(page.sheet().shortened())
  <p class="notice">This file is very long. Of its later part, only the rows that give a value are shown.</p>
@endif
@for(var leaf : page.sheet().pages())
  <section id="page-${leaf.number()}">
    <small>Page ${leaf.number()} of ${page.sheet().pages().size()}</small>
    @for(String fault : leaf.faults())<p class="notice error">${fault}</p>@endfor
    <div class="leaf">
      <svg viewBox="0 0 ${leaf.size().width()} ${leaf.size().height()}" aria-hidden="true"></svg>
      <img loading="lazy" src="${page.picture(leaf.number())}" alt="Page ${leaf.number()}. If it stays blank, download the original.">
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

@import partproof.text.Text
@import partproof.render.pdf.Paper
@param Paper paper
<!DOCTYPE html>
<html lang="en">
<head><title>${paper.title()}</title></head>
<body>
  <div id="footer">${paper.footer()}</div>
  <div class="brand">Partproof</div>
  <h1>${paper.title()}</h1>
  <div class="outcome ${paper.tone().label()}">
    <div class="verdict">${paper.decision()}</div>
    @for(int i = 0; i < paper.lines().size(); i++)
      <p>@if(i == 0)<strong>${paper.lines().get(i)}</strong>@else${paper.lines().get(i)}@endif</p>
    @endfor
  </div>
  <table class="facts">
    @for(var row : paper.facts().rows())<tr><th>${row.get(0).text()}</th><td>${row.get(1).text()}</td></tr>@endfor
  </table>
  @for(var table : Paper.printed(paper.lead()))@template.pdf.table(table)@endfor
  <div>
    @for(var picture : paper.pictures())
      <div class="picture"><h3>${picture.title()}</h3>${picture.body()}<p class="caption">${picture.caption()}</p></div>
    @endfor
  </div>
  @for(var table : Paper.printed(paper.details()))@template.pdf.table(table)@endfor
  <p id="spelled" class="faint">${Text.of("page.pdf:report.character_report_fonts_lack")}</p>
</body>
</html>

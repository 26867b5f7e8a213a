@import partproof.text.Text
<%-- What its PDF says. The action stands after what the reader needs to decide. --%>
@param partproof.render.pdf.Paper paper
@param gg.jte.Content action = null
<div class="outcome card ${paper.tone().label()}" id="decision">
  <span class="verdict ${paper.tone().label()}">${paper.decision()}</span>
  @for(String line : paper.lines())<span>${line}</span>@endfor
</div>
<dl class="facts card">
  @for(var row : paper.facts().rows())<div><dt>${row.get(0).text()}</dt><dd>${row.get(1).text()}</dd></div>@endfor
</dl>
@template.builds.tables(paper.lead())
@template.common.pictures(paper.pictures())
${action}
@if(!paper.details().isEmpty())
  <details>
    <summary>${Text.of("page.builds:paper.parts_evidence_histories_revisions")}</summary>
    @template.builds.tables(paper.details())
  </details>
@endif

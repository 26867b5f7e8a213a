@import partproof.text.Text
@param partproof.reflow.read.LogPreview preview
<div class="log-preview" tabindex="0" role="region" aria-label="${Text.of("checks:reflow.preview")}">
  <table>
    <thead><tr>@for(var column : preview.columns())<th>${column.number()}: ${column.name()}<br><span class="tag ${column.role() == partproof.reflow.read.ColumnRole.UNCLEAR ? "unknown" : ""}">${column.role().title()}</span></th>@endfor</tr></thead>
    <tbody>@for(var row : preview.rows())<tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>@endfor</tbody>
  </table>
</div>

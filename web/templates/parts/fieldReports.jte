@import partproof.text.Text
@param java.util.List<partproof.part.FieldReport> reports
<h2 id="field-reports">${Text.of("page.parts:field_reports.field_reports")} <span class="aside">${Text.of("page.parts:field_reports.published_others_mostly_one")}</span></h2>
<table class="stack">
  <thead><tr><th>${Text.of("page.parts:field_reports.parameter")}</th><th>${Text.of("page.parts:field_reports.value")}</th><th>${Text.of("page.parts:field_reports.source")}</th></tr></thead>
  <tbody>
    @for(var report : reports)
      <tr>
        <th scope="row">${partproof.part.Keys.info(report.key()).name()}</th>
        <td class="figure">${report.describe()}</td>
        <td class="wide source">@template.common.evidence(report.reading().mainEvidence(), null)</td>
      </tr>
    @endfor
  </tbody>
</table>

@param java.util.List<partproof.part.FieldReport> reports
<h2 id="field-reports">Field reports <span class="aside">published by others, mostly of one sample; not the vendor's word</span></h2>
<table class="stack">
  <thead><tr><th>Parameter</th><th>Value</th><th>Source</th></tr></thead>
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

@import partproof.web.http.Links
@param partproof.part.Part part
@param java.util.List<partproof.pixel.controller.advice.Compatibility> presets
<div class="heading">
  <h2 id="controllers">Controllers <span class="aside">the margin is that of the high time nearest its limit</span></h2>
  <a class="button" href="/suggest?part=${Links.encode(part.reference())}">Suggest settings</a>
</div>
@for(var verdict : partproof.report.Verdict.values())
  !{var rows = presets.stream().filter(preset -> preset.bits() == verdict).toList();}
  @if(!rows.isEmpty())
    <details open="${verdict == presets.get(0).bits()}">
      <summary>@template.common.verdict(verdict) ${partproof.web.http.Words.count(rows.size(), "preset")}</summary>
      <table class="stack">
        <thead><tr><th>Preset</th><th>T0H / T0L / T1H / T1L, ns</th><th>Margin</th><th>Reset</th></tr></thead>
        <tbody>
          @for(var row : rows)
            <tr>
              <th scope="row">${row.preset()} <span class="faint">${row.on()}</span></th>
              <td class="figure" data-label="T0H / T0L / T1H / T1L, ns">${row.pulses()}</td>
              <td class="figure" data-label="Margin">@template.common.verdict(verdict) ${row.marginText()}</td>
              <td data-label="Reset">@template.common.verdict(row.reset())</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </details>
  @endif
@endfor

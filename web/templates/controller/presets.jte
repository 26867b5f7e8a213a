@import partproof.text.Text
@import partproof.view.Links
@param partproof.part.Part part
@param java.util.List<partproof.pixel.controller.advice.Compatibility> presets
<div class="heading">
  <h2 id="controllers">${Text.of("page.controller:presets.controllers")} <span class="aside">${Text.of("page.controller:presets.margin_high_time_nearest")}</span></h2>
  <a class="button" href="/suggest?part=${Links.encode(part.reference())}">${Text.of("page.controller:presets.suggest_settings")}</a>
</div>
!{String pulses = Text.of("page.controller:presets.t0h_t0l_t1h_t1l");}
!{String margin = Text.of("page.controller:presets.margin");}
!{String reset = Text.of("page.controller:presets.reset");}
@for(var verdict : partproof.report.Verdict.values())
  !{var rows = presets.stream().filter(preset -> preset.bits() == verdict).toList();}
  @if(!rows.isEmpty())
    <details open="${verdict == presets.get(0).bits()}">
      <summary>@template.common.verdict(verdict) ${Text.of("page.controller:presets.count", rows.size())}</summary>
      <table class="stack">
        <thead><tr><th>${Text.of("page.controller:presets.preset")}</th><th>${pulses}</th><th>${margin}</th><th>${reset}</th></tr></thead>
        <tbody>
          @for(var row : rows)
            <tr>
              <th scope="row">${row.preset().text()} <span class="faint">${row.on()}</span></th>
              <td class="figure" data-label="${pulses}">${row.pulses()}</td>
              <td class="figure" data-label="${margin}">@template.common.verdict(verdict) ${row.marginText()}</td>
              <td data-label="${reset}">@template.common.verdict(row.reset())</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </details>
  @endif
@endfor

@import partproof.text.Text
@import partproof.part.Keys
@param partproof.web.parts.PartPage page
<h2 id="findings">${Text.of("page.parts:sheet_findings.sheet_findings")}</h2>
@if(page.part().sheet().findings().isEmpty())
  <p class="faint">${Text.of("page.parts:sheet_findings.no_contradiction_implausible_value")}</p>
@else
  <table class="stack findings">
    <thead><tr><th>${Text.of("page.parts:sheet_findings.kind")}</th><th>${Text.of("page.parts:sheet_findings.finding")}</th></tr></thead>
    <tbody>
      @for(var finding : page.part().sheet().findings())
        <tr>
          <td>@template.common.findingTag(finding)</td>
          <td class="wide">
            @if(page.part().parameter(finding.subject()).isPresent())
              <a href="#${finding.subject()}">${Keys.info(finding.subject()).name()}</a>
            @endif
            <div>${finding.message()}</div>
            @for(var evidence : finding.evidence())
              @template.common.evidence(evidence, page.link(evidence))
            @endfor
          </td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif

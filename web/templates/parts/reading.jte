@import partproof.text.Text
@param partproof.web.parts.PartPage page
@param partproof.part.Reading reading
@param partproof.part.Parameter parameter
@param String prefix
<td class="value">
  <span class="faint">${prefix}</span>
  <span class="figure">${reading.describe(parameter.unit())}</span>
  @if(reading.implausible())<span class="tag implausible">${Text.of("page.parts:reading.implausible")}</span>@endif
  @if(!reading.caveats().isEmpty())<small>${reading.caveats()}</small>@endif
</td>
<td class="wide source">
  @for(var evidence : reading.evidence())
    @template.common.evidence(evidence, page.link(parameter, evidence))
  @endfor
</td>

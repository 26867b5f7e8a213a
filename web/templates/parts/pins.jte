@import partproof.text.Text
@param partproof.web.parts.PartPage page
@param java.util.List<partproof.view.part.PinTable.Row> pins
!{boolean rated = pins.stream().anyMatch(pin -> !pin.rating().isEmpty());}
<h2 id="pins">${Text.of("page.parts:pins.pins")}</h2>
<table class="stack pins">
  <thead><tr><th>${Text.of("page.parts:pins.pin")}</th><th>${Text.of("page.parts:pins.type")}</th>@if(rated)<th>${Text.of("page.parts:pins.rating")}</th>@endif<th>${Text.of("page.parts:group.evidence")}</th><th>${Text.of("page.parts:group.status")}</th></tr></thead>
  <tbody>
    @for(var pin : pins)
      !{var name = pin.name();}
      <tr id="${name.key()}">
        <th scope="row" class="wide"><span class="faint">${pin.id()}</span> <span class="figure">${name.describeAll()}</span></th>
        <td>${pin.type()}</td>
        @if(rated)<td class="figure">${pin.rating()}</td>@endif
        <td class="wide source">@template.common.evidence(name.reading().mainEvidence(), page.link(name, name.reading().mainEvidence()))</td>
        <td><span class="status ${name.isReviewed() ? name.status().label() : ""}">${name.standing()}</span></td>
      </tr>
    @endfor
  </tbody>
</table>

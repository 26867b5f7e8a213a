@import partproof.text.Text
@import partproof.part.Key
@import partproof.view.Links
@import partproof.web.parts.KeyFact
@param java.util.List<partproof.part.Revisions> parts
!{var facts = KeyFact.of(parts.stream().map(partproof.part.Revisions::chosen).toList());}
<table class="stack parts">
  <thead>
    <tr>
      <th>${Text.of("page.parts:table.part")}</th>
      @for(KeyFact fact : facts)<th>${fact.heading()}</th>@endfor
      <th>${Text.of("page.parts:table.sheet")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var revisions : parts)
      !{var part = revisions.chosen();}
      <tr>
        <th scope="row" class="wide">
          <a class="number" href="${Links.part(part)}">${part.mpn()}</a>
          <small>${part.sheet().value(Key.VENDOR).orElse("")}</small>
          @if(!revisions.others().isEmpty())<small>${Text.of("page.parts:table.revision_count", revisions.all().size())}</small>@endif
        </th>
        @for(KeyFact fact : facts)<td class="figure" data-label="${fact.heading()}">${fact.of(part)}</td>@endfor
        <td data-label="${Text.of("page.parts:table.sheet")}"><a href="${Links.part(part)}#findings">${Text.of("page.parts:table.finding_count", part.sheet().findings().size())}</a></td>
      </tr>
    @endfor
  </tbody>
</table>

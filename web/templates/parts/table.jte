@import partproof.web.http.Links
@import partproof.web.http.Words
@import partproof.web.parts.KeyFact
@param java.util.List<partproof.part.Revisions> parts
<table class="stack parts">
  <thead>
    <tr>
      <th>Part</th>
      @for(KeyFact fact : KeyFact.values())<th>${fact.heading()}</th>@endfor
      <th>Sheet</th>
    </tr>
  </thead>
  <tbody>
    @for(var revisions : parts)
      !{var part = revisions.chosen();}
      <tr>
        <th scope="row" class="wide">
          <a class="number" href="${Links.part(part)}">${part.mpn()}</a>
          <small>${part.sheet().value("vendor").orElse("")}</small>
          @if(!revisions.others().isEmpty())<small>${Words.count(revisions.all().size(), "revision")}</small>@endif
        </th>
        @for(KeyFact fact : KeyFact.values())<td class="figure" data-label="${fact.heading()}">${fact.of(part)}</td>@endfor
        <td data-label="Sheet"><a href="${Links.part(part)}#findings">${Words.count(part.sheet().findings().size(), "finding")}</a></td>
      </tr>
    @endfor
  </tbody>
</table>

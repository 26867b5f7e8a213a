@import partproof.text.Text
@import partproof.sourcing.compare.Comparison
@import partproof.view.Links
@param java.util.List<partproof.part.Part> parts
@param java.util.List<Comparison.Row> rows
<div class="side-by-side" tabindex="0" role="region" aria-label="${Text.of("page.compare:rows.values_side_side")}">
  <table>
    <thead><tr><th>${Text.of("page.compare:rows.parameter")}</th>@for(var part : parts)<th><a href="${Links.part(part)}">${part.orderedReference()}</a></th>@endfor</tr></thead>
    <tbody>
      @for(int r = 0; r < rows.size(); r++)
        !{var row = rows.get(r);}
        @if(r == 0 || !rows.get(r - 1).info().group().equals(row.info().group()))
          <tr class="group"><th colspan="${parts.size() + 1}" scope="colgroup">${row.info().group()}</th></tr>
        @endif
        <tr data-key="${row.info().key()}">
          <th scope="row">${row.info().name()}@if(!row.note().isEmpty())<small>${Text.of("page.compare:rows.not_comparable", row.note())}</small>@endif</th>
          @for(int c = 0; c < parts.size(); c++)
            !{var parameter = row.cells().get(c).orElse(null);}
            <td class="figure ${row.differs(c) ? "differs" : ""}">
              @if(row.differs(c))<span aria-label="${Text.of("page.compare:rows.differs")}">≠</span>@endif
              @if(parameter == null)
                <span class="faint">${Text.of("page.compare:rows.not_given")}</span>
              @else
                <a href="${Links.evidence(parts.get(c), parts.get(c).parameter(parameter.key()).filter(parameter::equals).map(java.util.List::of).orElse(parts.get(c).sheet().parameters()), parameter.reading().mainEvidence())}" title="${parameter.reading().mainEvidence().cite()}">${parameter.describeAll()}</a>
                @if(row.state() != Comparison.State.SAME && !parameter.reading().conditions().isEmpty())<small>${parameter.reading().conditions()}</small>@endif
              @endif
            </td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>

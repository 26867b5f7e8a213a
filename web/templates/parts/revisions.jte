@import partproof.text.Text
@import partproof.part.Key
@import partproof.view.Links
@import partproof.render.Words
@param partproof.part.Part shown
@param partproof.web.parts.RevisionsPane pane
@param partproof.web.http.Visit visit
!{var lineage = pane.lineage();}
<h2 id="revisions">${Text.of("page.parts:revisions.revisions")}</h2>
<table class="stack">
  <thead><tr><th>${Text.of("page.parts:revisions.revision")}</th><th>${Text.of("page.parts:revisions.sheet_date")}</th><th>${Text.of("page.parts:revisions.document")}</th><th>${Text.of("page.parts:revisions.state")}</th></tr></thead>
  <tbody>
    @for(var part : lineage.all())
      <tr>
        <th scope="row" class="wide">
          @if(part.revision().equals(shown.revision()))
            ${part.revision()} <span class="tag">${Text.of("page.parts:revisions.shown")}</span>
          @else
            <a href="${Links.part(part)}">${part.revision()}</a>
            · <a href="/changes/${Links.encode(part.reference())}?to=${Links.encode(shown.revision())}">${Text.of("page.parts:revisions.changes")}</a>
          @endif
        </th>
        <td data-label="${Text.of("page.parts:revisions.sheet_date")}">${part.sheet().value(Key.DATE).orElse("")}</td>
        <td data-label="${Text.of("page.parts:revisions.document")}" class="wide">${part.source().name()}<br><code class="faint checksum" title="SHA-256">${part.source().sha256()}</code></td>
        <td data-label="${Text.of("page.parts:revisions.state")}" class="wide">
          @if(lineage.isWithdrawn(part))
            <span class="tag fail">${Text.of("page.parts:revisions.withdrawn")}</span>
            @template.parts.decide(part, "restore", Text.of("page.parts:revisions.bring_back"), visit)
          @else
            @if(lineage.isDefault(part))<span class="tag pass">${Text.of("page.parts:revisions.default")}</span>@else @template.parts.decide(part, "default", Text.of("page.parts:revisions.make_default"), visit)@endif
            @if(!lineage.at(part).others().isEmpty())@template.parts.decide(part, "withdraw", Text.of("page.parts:revisions.withdraw"), visit)@endif
          @endif
        </td>
      </tr>
    @endfor
  </tbody>
</table>
@if(!pane.decisions().isEmpty())
  <ul id="decisions">
    @for(var decision : pane.decisions())<li>${decision.describe()} <span class="faint">${Words.time(decision.stamp().when())}</span></li>@endfor
  </ul>
@endif

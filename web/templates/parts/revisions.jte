@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.part.Part shown
@param partproof.web.parts.RevisionsPane pane
@param partproof.web.http.Visit visit
!{var lineage = pane.lineage();}
<h2 id="revisions">Revisions</h2>
<table class="stack">
  <thead><tr><th>Revision</th><th>Sheet date</th><th>Document</th><th>State</th></tr></thead>
  <tbody>
    @for(var part : lineage.all())
      <tr>
        <th scope="row" class="wide">
          @if(part.revision().equals(shown.revision()))
            ${part.revision()} <span class="tag">shown</span>
          @else
            <a href="${Links.part(part)}">${part.revision()}</a>
            · <a href="/changes/${Links.encode(part.reference())}?to=${Links.encode(shown.revision())}">Changes</a>
          @endif
        </th>
        <td data-label="Sheet date">${part.sheet().value("date").orElse("")}</td>
        <td data-label="Document" class="wide">${part.source().name()}<br><code class="faint checksum" title="SHA-256">${part.source().sha256()}</code></td>
        <td data-label="State" class="wide">
          @if(lineage.isWithdrawn(part))
            <span class="tag fail">withdrawn</span>
            @template.parts.decide(part, "restore", "Bring it back", visit)
          @else
            @if(lineage.isDefault(part))<span class="tag pass">default</span>@else @template.parts.decide(part, "default", "Make it the default", visit)@endif
            @if(!lineage.at(part).others().isEmpty())@template.parts.decide(part, "withdraw", "Withdraw it", visit)@endif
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

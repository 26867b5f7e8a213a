@import partproof.web.http.Links
@param partproof.part.Revisions revisions
<h2 id="revisions">Revisions</h2>
<table class="stack">
  <thead><tr><th>Revision</th><th>Sheet date</th><th>Document</th><th>SHA-256</th></tr></thead>
  <tbody>
    @for(var part : revisions.all())
      <tr>
        <th scope="row" class="wide">
          @if(part.equals(revisions.chosen()))
            ${part.revision()} <span class="tag">shown</span>
          @else
            <a href="${Links.part(part)}">${part.revision()}</a>
            · <a href="/changes/${Links.encode(part.reference())}?to=${Links.encode(revisions.chosen().revision())}">Changes</a>
          @endif
        </th>
        <td data-label="Sheet date">${part.sheet().value("date").orElse("")}</td>
        <td data-label="Document">${part.source().name()}</td>
        <td data-label="SHA-256" class="wide"><code class="faint checksum">${part.source().sha256()}</code></td>
      </tr>
    @endfor
  </tbody>
</table>

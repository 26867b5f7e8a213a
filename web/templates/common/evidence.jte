@param partproof.part.Evidence evidence
<%-- Null where the original is not stored. --%>
@param String link
<div class="evidence">
  @if(link != null)
    <a class="place" href="${link}">${evidence.where()}</a>
  @else
    <span class="place">${evidence.where()}</span>
  @endif
  <bdi class="printed">${evidence.text()}</bdi>
</div>

@param partproof.part.Evidence evidence
<%-- Null where the original is not stored. --%>
@param String link
<div class="evidence">
  @if(link != null)
    <a class="place" href="${link}">${evidence.place().describe()}</a>
  @else
    <span class="place">${evidence.place().describe()}</span>
  @endif
  <bdi class="printed">${evidence.text()}</bdi>
</div>

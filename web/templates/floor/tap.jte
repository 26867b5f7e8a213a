@import partproof.text.Text
<%-- A button that cannot be used keeps its place, so that a second tap never meets another. --%>
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.floor.ReelPage page
@param partproof.web.http.Visit visit
@param partproof.moisture.EventKind kind
@param String label
@param gg.jte.Content readings = null
<form method="post" action="${Links.reel(page.reel().id())}/events" enctype="multipart/form-data" id="tap-${kind.label()}">
  @template.form.csrf(visit)
  <input type="hidden" name="key" value="${java.util.UUID.randomUUID().toString()}">
  <input type="hidden" name="event" value="${kind.label()}">
  !{boolean live = page.offers(kind) && visit.may(Access.TRACK_REELS);}
  <fieldset class="readings" disabled="${!live}">${readings}</fieldset>
  <div class="actions"><button disabled="${!live}">${label}</button><progress hidden aria-label="${Text.of("page.floor:tap.working")}"></progress></div>
</form>

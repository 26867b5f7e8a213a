@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.web.http.Words
@param partproof.web.floor.LogImportPage page
@param partproof.web.http.Visit visit
!{var added = page.added();}
@template.floor.frame(visit = visit, title = Text.of("«Import a log»"), content = @`
  <h1>${Text.of("«Import a moisture log»")}</h1>
  @if(added != null)
    <p class="notice" role="status">${Text.of("«Added {0} {0|reel|reels} and {1} {1|event|events}; {2} already on record.»", added.counts().reels(), added.counts().events(), added.counts().known())} @if(!added.unread().isEmpty())${Text.of("«Columns not read: {0}.»", added.unread())} @endif<a href="/reels">${Text.of("«See the live board»")}</a></p>
  @endif
  <p class="lede">${Html.of("«All of it is taken, or nothing. To judge a log without tracking its reels, <a href=\"/check/msl\">check it</a>.»")}</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = "/reels/import", submit = Text.of("«Import»"), error = page.error(), fields = @`
      @template.form.file(label = Text.of("«Log»"), hint = Text.of("«CSV or a workbook with the columns reel, part, time, event, temperature and humidity.»"), held = page.log())
      @template.form.columns(columns = page.columns())
      <div class="fields">
        @template.form.text(name = "zone", label = Text.of("«Time zone»"), value = page.fields().get("zone"), hint = Text.of("«Such as Asia/Shanghai. Empty means the site's.»"))
        @template.reflow.choice(name = "date-order", label = Text.of("«Date order»"), value = page.fields().get("date-order"), none = Text.of("«As the dates show»"), choices = java.util.List.of("dmy", "mdy", "ymd"))
      </div>
    `)
  </div>
`)

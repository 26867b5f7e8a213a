@import partproof.web.http.Access
@import partproof.web.http.Words
@param partproof.web.floor.LogImportPage page
@param partproof.web.http.Visit visit
!{var added = page.added();}
@template.floor.frame(visit = visit, title = "Import a log", content = @`
  <h1>Import a moisture log</h1>
  @if(added != null)
    <p class="notice" role="status">Added ${Words.count(added.counts().reels(), "reel")} and ${Words.count(added.counts().events(), "event")}; ${added.counts().known()} already on record. @if(!added.unread().isEmpty())Columns not read: ${String.join(", ", added.unread())}. @endif<a href="/reels">See the live board</a></p>
  @endif
  <p class="lede">All of it is taken, or nothing. To judge a log without tracking its reels, <a href="/check/msl">check it</a>.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = "/reels/import", submit = "Import", error = page.error(), fields = @`
      @template.form.file(label = "Log", hint = "CSV or a workbook with the columns reel, part, time, event, temperature and humidity.", held = page.log())
      @template.form.columns(columns = page.columns())
      <div class="fields">
        @template.form.text(name = "zone", label = "Time zone", value = page.fields().get("zone"), hint = "Such as Asia/Shanghai. Empty means the site's.")
        @template.reflow.choice(name = "date-order", label = "Date order", value = page.fields().get("date-order"), none = "As the dates show", choices = java.util.List.of("dmy", "mdy", "ymd"))
      </div>
    `)
  </div>
`)

@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.render.Words
@param partproof.web.floor.LogImportPage page
@param partproof.web.http.Visit visit
!{var added = page.added();}
@template.floor.frame(visit = visit, title = Text.of("page.floor:import.import_log"), content = @`
  <h1>${Text.of("page.floor:import.import_moisture_log")}</h1>
  @if(added != null)
    <p class="notice" role="status">${Text.of("page.floor:import.added_already_record", added.counts().reels(), added.counts().events(), added.counts().known())} @if(!added.unread().isEmpty())${Text.of("page.floor:import.columns_not_read", added.unread())} @endif<a href="/reels">${Text.of("page.floor:import.see_live_board")}</a></p>
  @endif
  <p class="lede">${Html.of("page.floor:import.all_taken_nothing_judge")}</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = "/reels/import", submit = Text.of("page.floor:import.import"), error = page.error(), fields = @`
      @template.form.file(label = Text.of("page.floor:import.log"), hint = Text.of("page.floor:import.csv_workbook_columns_reel"), held = page.log())
      @template.form.encoding(held = page.log())
      @template.form.columns(columns = page.columns())
      <div class="fields">
        @template.form.text(name = "zone", label = Text.of("page.floor:import.time_zone"), value = page.fields().get("zone"), hint = Text.of("page.floor:import.such_asia_shanghai_empty"))
        @template.reflow.choice(name = "date-order", label = Text.of("page.floor:import.date_order"), value = page.fields().get("date-order"), none = Text.of("page.floor:import.dates_show"), choices = java.util.List.of("dmy", "mdy", "ymd"))
      </div>
    `)
  </div>
`)

@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.render.Words
@param partproof.web.home.HomePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.site:home.home"), content = @`
  <h1>${Text.of("page.site:home.check_what_you_build")}</h1>
  <p class="lede">${Text.of("page.site:home.every_value_keeps_text")}</p>
  <section class="card drop">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/project", submit = Text.of("page.project:home.check"), fields = @`
      @template.form.file(label = Text.of("page.project:home.drop"), hint = Text.of("page.project:home.finds"), held = null, several = true)
      @template.project.sending()
    `)
  </section>
  <div class="cards">
    <section class="card">
      <h2>${Text.of("page.site:home.procurement")}</h2>
      <ul class="jobs">
        <li><a href="/parts">${Text.of("page.site:home.browse_parts")}</a> <span class="faint">${Text.of("page.site:home.words_parameters")}</span></li>
        <li><a href="/compare">${Text.of("page.site:home.compare_parts")}</a> <span class="faint">${Text.of("page.site:home.find_substitute")}</span></li>
        <li><a href="/quote">${Text.of("quote:form.title")}</a> <span class="faint">${Text.of("page.site:home.get_order_lists")}</span></li>
        <li><a href="/check/bom">${Text.of("page.site:home.check_bom")}</a> <span class="faint">${Text.of("page.site:home.save_design")}</span></li>
        <li><a href="/import/offers">${Text.of("page.site:home.import_prices")}</a> <span class="faint">${Text.of("page.site:home.cost_substitute")}</span></li>
        <li><a href="/designs">${Text.of("page.site:home.open_design")}</a> <span class="faint">${Text.of("page.site:home.approved_substitutes")}</span></li>
      </ul>
      <div class="actions">
        <a class="button" href="/compare?part=CT-4020URGBC%2FH-PT&part=UNNAMED-4020">${Text.of("page.site:home.try_comparison")}</a>
      </div>
    </section>
    <section class="card">
      <h2>${Text.of("page.site:home.qa")}</h2>
      <ul class="jobs">
        <li><a href="/upload">${Text.of("page.site:home.import_datasheet")}</a> <span class="faint">${Text.of("page.site:home.review_values")}</span></li>
        <li><a href="/check/reflow">${Text.of("page.site:home.check_oven_run")}</a> <span class="faint">${Text.of("page.site:home.against_parts_paste")}</span></li>
        <li><a href="/reflow/window">${Text.of("page.site:home.find_reflow_window")}</a> <span class="faint">${Text.of("page.site:home.before_first_run")}</span></li>
        <li><a href="/reels">${Text.of("page.site:home.track_reels")}</a> <span class="faint">${Text.of("page.site:home.from_bag_oven")}</span></li>
        <li><a href="/check/msl">${Text.of("page.site:home.check_moisture_log")}</a> <span class="faint">${Text.of("page.site:home.floor_life_bakes")}</span></li>
      </ul>
      <div class="actions">
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/reflow/example", submit = Text.of("page.site:home.try_made_up_run"), primary = false)
      </div>
    </section>
    <section class="card">
      <h2>${Text.of("page.site:home.engineering")}</h2>
      <ul class="jobs">
        <li><a href="/check/board">${Text.of("page.site:home.check_board")}</a> <span class="faint">${Text.of("page.site:home.pinout_supply_data_chain")}</span></li>
        <li><a href="/check/controller">${Text.of("page.site:home.check_controller")}</a> <span class="faint">${Text.of("page.site:home.timing_current")}</span></li>
        <li><a href="/suggest">${Text.of("page.site:home.get_firmware_settings")}</a> <span class="faint">${Text.of("page.site:home.fit_your_parts")}</span></li>
        <li><a href="/bench">${Text.of("page.site:home.measure_strip")}</a> <span class="faint">${Text.of("page.site:home.where_sheet_doubt")}</span></li>
        <li><a href="/bench/decode">${Text.of("page.site:home.decode_capture")}</a> <span class="faint">${Text.of("page.site:home.from_logic_analyser")}</span></li>
      </ul>
      <div class="actions">
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/board/example", submit = Text.of("page.site:home.try_example_board"), primary = false)
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/controller/example", submit = Text.of("page.site:home.try_wled_file"), primary = false)
      </div>
    </section>
  </div>
  <h2>${Html.of("page.site:home.catalogue", page.parts().total())}</h2>
  @template.parts.table(page.parts().items())
  @if(!page.reports().isEmpty())
    <h2>${Html.of("page.site:home.newest_reports_all_reports")}</h2>
    @template.reports.table(page.reports())
  @endif
`)

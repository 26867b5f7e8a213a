@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.bench.ResultPage page
@param partproof.web.http.Visit visit
!{var run = page.run();}
!{String title = run.seen().simulated() ? Text.of("page.bench:result.simulated_bench_run", run.id()) : Text.of("page.bench:result.bench_run", run.id());}
!{String measured = run.seen().simulated() ? Text.of("page.bench:result.simulated") : Text.of("page.bench:result.measured");}
@template.layout(visit = visit, title = title, content = @`
  <div class="heading">
    <h1>${title}</h1>
    <div class="actions">
      <a class="button" href="/api/v1/bench/runs/${run.id()}">${Text.of("page.bench:result.raw_data")}</a>
      <a class="button primary" href="${Links.report(run.id())}">${Text.of("page.bench:result.report_plots")}</a>
    </div>
  </div>
  <dl class="facts card">
    <div><dt>${Text.of("page.bench:result.part")}</dt><dd><a href="${Links.part(run.reference())}">${run.reference()}</a></dd></div>
    <div><dt>${Text.of("page.bench:result.rig")}</dt><dd>${run.seen().rig()}</dd></div>
    <div><dt>${Text.of("page.bench:result.lot")}</dt><dd>${run.lot().isEmpty() ? Text.of("page.bench:result.not_recorded") : run.lot()}</dd></div>
    <div><dt>${Text.of("page.bench:result.operator")}</dt><dd>${run.operator()}, ${Words.time(run.stamp().when())}</dd></div>
  </dl>
  @if(run.seen().simulated())
    <p class="notice">${Text.of("page.bench:result.strip_simulated_so_run")}</p>
  @else
    <p class="lede">${Html.of("page.bench:result.later_checks_use_value", Links.encode(run.reference()))}</p>
  @endif
  @if(page.values().isEmpty())
    <p class="notice">${Text.of("page.bench:result.run_no_value_set")}</p>
  @else
    <table class="stack bench-values">
      <thead><tr><th>${Text.of("page.bench:result.parameter")}</th><th>${Text.of("page.bench:result.part_2")}</th><th>${measured}</th><th>${Text.of("page.bench:result.decision")}</th></tr></thead>
      <tbody>
        @for(var value : page.values())
          <tr>
            <th scope="row" class="wide">${value.name()}</th>
            <td data-label="${Text.of("page.bench:result.part_2")}" class="figure wide">${value.stated().isEmpty() ? Text.of("page.bench:result.no_value") : value.stated()}</td>
            <td data-label="${measured}" class="figure wide">${value.measured()}</td>
            <td class="wide">
              @if(value.accepted())
                <span class="tag pass">${Text.of("page.bench:result.accepted")}</span>
              @elseif(value.reading() != null)
                @template.form.post(visit = visit, access = Access.EDIT_PARTS, action = "/bench/runs/" + run.id() + "/accept", submit = Text.of("page.bench:result.accept", value.becomes()), primary = false, fields = @`<input type="hidden" name="key" value="${value.key().id()}">`)
              @endif
              <small>${value.remark()}</small>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)

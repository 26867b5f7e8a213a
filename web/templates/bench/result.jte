@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.bench.ResultPage page
@param partproof.web.http.Visit visit
!{var run = page.run();}
!{String title = (run.seen().simulated() ? "Simulated bench run " : "Bench run ") + run.id();}
@template.layout(visit = visit, title = title, content = @`
  <div class="heading">
    <h1>${title}</h1>
    <div class="actions">
      <a class="button" href="/api/v1/bench/runs/${run.id()}">Raw data</a>
      <a class="button primary" href="${Links.report(run.id())}">Report and plots</a>
    </div>
  </div>
  <dl class="facts card">
    <div><dt>Part</dt><dd><a href="${Links.part(run.reference())}">${run.reference()}</a></dd></div>
    <div><dt>Rig</dt><dd>${run.seen().rig()}</dd></div>
    <div><dt>Lot</dt><dd>${run.lot().isEmpty() ? "not recorded" : run.lot()}</dd></div>
    <div><dt>Operator</dt><dd>${run.operator()}, ${Words.time(run.stamp().when())}</dd></div>
  </dl>
  @if(run.seen().simulated())
    <p class="notice">The strip was simulated, so this run says nothing about the part and cannot be accepted.</p>
  @else
    <p class="lede">Later checks use a value that you accept, for every lot. The sheet's readings are kept, and the <a href="/review/${Links.encode(run.reference())}">review page</a> undoes it.</p>
  @endif
  @if(page.values().isEmpty())
    <p class="notice">This run has no value to set beside a stored sheet's. Its report says what it saw.</p>
  @else
    <table class="stack bench-values">
      <thead><tr><th>Parameter</th><th>The part has</th><th>${run.seen().simulated() ? "Simulated" : "Measured"}</th><th>Decision</th></tr></thead>
      <tbody>
        @for(var value : page.values())
          <tr>
            <th scope="row" class="wide">${value.name()}</th>
            <td data-label="The part has" class="figure wide">${value.stated().isEmpty() ? "no value" : value.stated()}</td>
            <td data-label="${run.seen().simulated() ? "Simulated" : "Measured"}" class="figure wide">${value.measured()}</td>
            <td class="wide">
              @if(value.accepted())
                <span class="tag pass">accepted</span>
              @elseif(value.reading() != null)
                @template.form.post(visit = visit, access = Access.EDIT_PARTS, action = "/bench/runs/" + run.id() + "/accept", submit = "Accept " + value.becomes(), primary = false, fields = @`<input type="hidden" name="key" value="${value.key()}">`)
              @endif
              <small>${value.remark()}</small>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)

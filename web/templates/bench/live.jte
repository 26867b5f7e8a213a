@import partproof.app.bench.LiveRuns
@import partproof.pixel.bench.RunStatus
@import partproof.web.http.Access
@param partproof.web.bench.LivePage page
@param partproof.web.http.Visit visit
!{var run = page.run();}
!{var question = run.question();}
!{String title = (run.simulated() ? "Simulated bench run of " : "Bench run of ") + run.part();}
@template.layout(visit = visit, title = title, head = @`
  <link rel="stylesheet" href="/static/css/bench.css">
  @if(!run.over())
    <script type="module" src="/static/js/bench.js"></script>
    @if(question == null)<noscript><meta http-equiv="refresh" content="2"></noscript>@endif
  @endif
`, content = @`
  <h1>${title} <span class="aside">on ${run.rig()}</span></h1>
  @if(run.over())
    @if(run.state() == RunStatus.State.FAILED)
      <p class="notice error" role="alert">The run failed: ${run.error()}</p>
    @else
      <p class="notice" role="status">The run was cancelled. The strip is dark, and nothing was filed.</p>
    @endif
    <p><a class="button primary" href="${page.again()}">Start again</a></p>
  @else
    <div class="card narrow" id="live" aria-live="polite">
      <p><strong>${run.stage()}</strong> @if(run.total() > 1)<span class="faint">${run.done()} of ${run.total()} done</span>@endif</p>
      <progress value="${run.done()}" max="${run.total()}" aria-label="${run.stage()}"></progress>
      @if(question != null)
        <h2>${question.text()} <span class="aside">question ${question.number()}</span></h2>
        <div class="answers">
          @for(String choice : question.choices())
            <div data-answer="${choice}">
              @template.form.post(visit = visit, access = Access.RUN_BENCH, action = page.path() + "/answer", submit = choice, primary = false, fields = @`
                <input type="hidden" name="question" value="${question.number()}">
                <input type="hidden" name="answer" value="${choice}">
              `)
            </div>
          @endfor
        </div>
        <small>After ${LiveRuns.PATIENCE.toMinutes()} minutes without an answer, the run ends with what it has and the strip goes dark.</small>
      @endif
    </div>
    @template.form.post(visit = visit, access = Access.RUN_BENCH, action = page.path() + "/cancel", submit = "Cancel the run", primary = false)
  @endif
`)

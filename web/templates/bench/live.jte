@import partproof.text.Text
@import partproof.app.bench.LiveRuns
@import partproof.pixel.bench.RunStatus
@import partproof.web.http.Access
@param partproof.web.bench.LivePage page
@param partproof.web.http.Visit visit
!{var run = page.run();}
!{var question = run.question();}
!{String title = run.simulated() ? Text.of("page.bench:live.simulated_bench_run", run.part()) : Text.of("page.bench:live.bench_run", run.part());}
@template.layout(visit = visit, title = title, head = @`
  <link rel="stylesheet" href="/static/css/bench.css">
  @if(!run.over())
    <script type="module" src="/static/js/bench.js"></script>
    @if(question == null)<noscript><meta http-equiv="refresh" content="2"></noscript>@endif
  @endif
`, content = @`
  <h1>${title} <span class="aside">${Text.of("page.bench:live.on", run.rig())}</span></h1>
  @if(run.over())
    @if(run.state() == RunStatus.State.FAILED)
      <p class="notice error" role="alert">${Text.of("page.bench:live.run_failed", run.error())}</p>
    @else
      <p class="notice" role="status">${Text.of("page.bench:live.run_cancelled_strip_dark")}</p>
    @endif
    <p><a class="button primary" href="${page.again()}">${Text.of("page.bench:live.start_again")}</a></p>
  @else
    <div class="card narrow" id="live" aria-live="polite">
      <p><strong>${run.stage()}</strong> @if(run.total() > 1)<span class="faint">${Text.of("page.bench:live.done", run.done(), run.total())}</span>@endif</p>
      <progress value="${run.done()}" max="${run.total()}" aria-label="${run.stage()}"></progress>
      @if(question != null)
        <h2>${question.text()} <span class="aside">${Text.of("page.bench:live.question", question.number())}</span></h2>
        <div class="answers">
          @for(String choice : question.choices())
            <div data-answer="${choice}">
              @template.form.post(visit = visit, access = Access.RUN_BENCH, action = page.path() + "/answer", submit = partproof.pixel.bench.Operator.label(choice), primary = false, fields = @`
                <input type="hidden" name="question" value="${question.number()}">
                <input type="hidden" name="answer" value="${choice}">
              `)
            </div>
          @endfor
        </div>
        <small>${Text.of("page.bench:live.after_minutes_without_answer", LiveRuns.PATIENCE.toMinutes())}</small>
      @endif
    </div>
    @template.form.post(visit = visit, access = Access.RUN_BENCH, action = page.path() + "/cancel", submit = Text.of("page.bench:live.cancel_run"), primary = false)
  @endif
`)

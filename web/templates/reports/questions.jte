@import partproof.text.Text
@import partproof.view.Links
@import partproof.web.http.Access
@param partproof.web.reports.ReportPage page
@param partproof.web.http.Visit visit
!{var form = page.answers(); var questions = page.outline().questions(); int mostUnfolded = 8;}
@if(!questions.isEmpty())
  <h2 id="questions">${Text.of("page.reports:questions.questions")}</h2>
  @if(!form.error().isEmpty())<p class="notice error" role="alert" tabindex="-1" autofocus>${form.error()}</p>@endif
@endif
@for(var question : questions)
  !{var fields = question.asks().stream().flatMap(ask -> form.fields(ask).stream()).toList();}
  <section class="question card unknown">
    <h3>${question.text().text()}</h3>
    @if(fields.isEmpty())
      @if(!question.passes().isEmpty())<p>${Text.of("page.reports:questions.would_pass", question.passes())}</p>@endif
      @if(!question.fix().isEmpty())<p class="fix">${question.fix().text()}</p>@endif
    @else
      !{gg.jte.Content answer = @`
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = Links.report(page.saved().id()) + "/answers", submit = Text.of("page.reports:questions.answer_check_again"), fields = @`
          <div class="fields">
            @for(var field : fields)
              <fieldset disabled="${!visit.may(field.access())}">
                @if(field.isFile())
                  <div class="field">
                    <label for="${field.name()}">${field.label()}</label>
                    <input type="file" id="${field.name()}" name="${field.name()}" aria-describedby="${field.name()}-hint" data-max-bytes="${partproof.input.InputFile.MAX_BYTES}">
                    <small id="${field.name()}-hint">${field.hint()}</small>
                  </div>
                @else
                  @template.form.text(name = field.name(), label = field.label(), value = form.value(field), hint = field.hint(), choices = field.choices())
                @endif
                @if(visit.may(Access.SAVE_REPORTS))@template.form.needs(visit, field.access())@endif
              </fieldset>
            @endfor
          </div>
        `)
      `;}
      @if(fields.size() > mostUnfolded)
        <details open="${fields.stream().anyMatch(field -> !form.value(field).isEmpty())}"><summary>${Text.of("page.reports:questions.answer_any_these", question.asks().size())}</summary>${answer}</details>
      @else
        ${answer}
      @endif
    @endif
    @for(var review : form.reviews(question))<a class="review" href="${review.getValue()}">${Text.of("page.reports:questions.see_sheet", review.getKey())}</a> @endfor
    <details>
      <summary>${Text.of("page.reports:questions.for_this", question.findings().size())}</summary>
      @template.common.findings(page.outline().waiting(question), page::link, page::number)
    </details>
  </section>
@endfor

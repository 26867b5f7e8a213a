@import partproof.report.Waiver
@import partproof.text.Text
@import partproof.report.Verdict
@import partproof.web.http.Access
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.reports.ReportPage page
@param partproof.web.http.Visit visit
!{var address = Links.report(page.saved().id()) + "/waivers";}
!{var findings = page.saved().report().findings();}
!{var typed = page.typed();}
<section id="waivers">
  <h2>${Text.of("page.reports:waivers.waivers")}</h2>
  @if(!typed.error().isEmpty())<p class="notice error" role="alert">${typed.error()}</p>@endif
  @if(!page.waivers().isEmpty())
    <p><a class="button" href="/api/v1${address}.csv">${Text.of("page.reports:waivers.waiver_file")}</a> <span class="faint">${Text.of("page.reports:waivers.keep_beside_input_command")}</span></p>
    <table class="stack">
      <thead><tr><th>${Text.of("page.reports:waivers.finding")}</th><th>${Text.of("page.reports:waivers.waiver")}</th><th>${Text.of("page.reports:waivers.state")}</th></tr></thead>
      <tbody>
        @for(var given : page.waivers())
          <tr>
            <td><strong>${given.finding().subject()}</strong> <code class="faint">${given.finding().rule()}</code></td>
            <td class="wide">
              <div>${given.waiver().describe()}</div>
              <small class="faint">${Text.of("page.reports:waivers.entered", Words.time(given.stamp().when()), given.stamp().who())}</small>
            </td>
            <td class="wide">
              ${given.state(Waiver.today())}
              @if(given.withdrawn() != null)
                ${Text.of("page.reports:waivers.withdrawn_by", given.withdrawn().name(), given.withdrawn().reason())}
              @else
                <details>
                  <summary>${Text.of("page.reports:waivers.withdraw")}</summary>
                  @template.form.post(visit = visit, access = Access.WAIVE, action = address + "/" + given.id() + "/withdrawal", submit = Text.of("page.reports:waivers.withdraw_2"), primary = false, fields = @`
                    @if(!visit.loggedIn())<div class="field"><label>${Text.of("page.reports:waivers.withdrawn")} <input name="name" required></label></div>@endif
                    <div class="field"><label>${Text.of("page.reports:waivers.why")} <input name="reason" required></label></div>
                  `)
                </details>
              @endif
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @if(page.open().stream().anyMatch(finding -> finding.waiver() == null))
    <details open="${!typed.error().isEmpty()}">
      <summary>${Text.of("page.reports:waivers.waive_finding")}</summary>
      <div class="card narrow">
        @template.form.post(visit = visit, access = Access.WAIVE, action = address, submit = Text.of("page.reports:waivers.waive"), fields = @`
          <div class="field">
            <label for="finding">${Text.of("page.reports:waivers.finding")}</label>
            <select id="finding" name="finding" required>
              <option value="">${Text.of("page.reports:waivers.choose_one")}</option>
              @for(int i = 0; i < findings.size(); i++)
                !{var finding = findings.get(i);}
                @if(finding.verdict() != Verdict.PASS && finding.waiver() == null)
                  <option value="${i}" selected="${typed.finding().equals(String.valueOf(i))}">${finding.verdict().label()}: ${finding.subject()}, ${finding.rule()}</option>
                @endif
              @endfor
            </select>
          </div>
          @if(!visit.loggedIn())@template.form.text(name = "name", label = Text.of("page.reports:waivers.waived"), value = typed.name(), hint = Text.of("page.reports:waivers.who_takes_decision"))@endif
          @template.form.text(name = "reason", label = Text.of("page.reports:waivers.reason"), value = typed.reason(), hint = Text.of("page.reports:waivers.stays_record_finding_keeps"))
          @template.form.text(name = "expires", label = Text.of("page.reports:waivers.last_day"), value = typed.expires(), hint = Text.of("page.reports:waivers.optional_year_month_day"))
        `)
      </div>
    </details>
  @endif
</section>

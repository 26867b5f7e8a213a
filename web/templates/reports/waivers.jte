@import partproof.report.Verdict
@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.reports.ReportPage page
@param partproof.web.http.Visit visit
!{var address = Links.report(page.saved().id()) + "/waivers";}
!{var findings = page.saved().report().findings();}
!{var typed = page.typed();}
<section id="waivers">
  <h2>Waivers</h2>
  @if(!typed.error().isEmpty())<p class="notice error" role="alert">${typed.error()}</p>@endif
  @if(!page.waivers().isEmpty())
    <p><a class="button" href="/api/v1${address}.csv">Waiver file</a> <span class="faint">Keep it beside the input, and the command line applies it.</span></p>
    <table class="stack">
      <thead><tr><th>Finding</th><th>Waiver</th><th>State</th></tr></thead>
      <tbody>
        @for(var given : page.waivers())
          <tr>
            <td><strong>${given.finding().subject()}</strong> <code class="faint">${given.finding().rule()}</code></td>
            <td class="wide">
              <div>${given.waiver().describe()}</div>
              <small class="faint">Entered ${Words.time(given.stamp().when())} by ${given.stamp().who()}</small>
            </td>
            <td class="wide">
              ${given.state(partproof.app.Waivers.today())}
              @if(given.withdrawn() != null)
                by ${given.withdrawn().name()}: ${given.withdrawn().reason()}
              @else
                <details>
                  <summary>Withdraw it</summary>
                  @template.form.post(visit = visit, access = Access.WAIVE, action = address + "/" + given.id() + "/withdrawal", submit = "Withdraw", primary = false, fields = @`
                    @if(!visit.loggedIn())<div class="field"><label>Withdrawn by <input name="name" required></label></div>@endif
                    <div class="field"><label>Why <input name="reason" required></label></div>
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
      <summary>Waive a finding</summary>
      <div class="card narrow">
        @template.form.post(visit = visit, access = Access.WAIVE, action = address, submit = "Waive", fields = @`
          <div class="field">
            <label for="finding">Finding</label>
            <select id="finding" name="finding" required>
              <option value="">Choose one</option>
              @for(int i = 0; i < findings.size(); i++)
                !{var finding = findings.get(i);}
                @if(finding.verdict() != Verdict.PASS && finding.waiver() == null)
                  <option value="${i}" selected="${typed.finding().equals(String.valueOf(i))}">${finding.verdict().label()}: ${finding.subject()}, ${finding.rule()}</option>
                @endif
              @endfor
            </select>
          </div>
          @if(!visit.loggedIn())@template.form.text(name = "name", label = "Waived by", value = typed.name(), hint = "Who takes the decision.")@endif
          @template.form.text(name = "reason", label = "Reason", value = typed.reason(), hint = "This stays on record. The finding keeps its verdict.")
          @template.form.text(name = "expires", label = "Last day", value = typed.expires(), hint = "Optional, as year-month-day.")
        `)
      </div>
    </details>
  @endif
</section>

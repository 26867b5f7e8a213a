@import partproof.text.Text
@import java.util.Objects
@import partproof.render.Words
@param partproof.web.account.AuditPage page
@param partproof.web.http.Visit visit
!{var filter = page.filter();}
@template.layout(visit = visit, title = Text.of("page.account:audit.audit_log"), content = @`
  <h1>${Text.of("page.account:audit.audit_log")} <span class="aside">${page.total()} ${page.total() == 1 ? "entry" : "entries"}</span></h1>
  <form action="/audit" class="filters">
    <div class="field"><label for="user">${Text.of("page.account:audit.user")}</label><input id="user" name="user" value="${filter.user()}"></div>
    <div class="field">
      <label for="kind">${Text.of("page.account:audit.kind")}</label>
      <select id="kind" name="kind">
        <option value="">${Text.of("page.account:audit.any")}</option>
        @for(var kind : partproof.account.AuditKind.values())<option value="${kind.key()}" selected="${kind == filter.kind()}">${kind.label()}</option>@endfor
      </select>
    </div>
    <div class="field"><label for="text">${Text.of("page.account:audit.detail_holds")}</label><input id="text" name="text" value="${filter.text()}"></div>
    <div class="field"><label for="from">${Text.of("page.account:audit.from")}</label><input type="date" id="from" name="from" value="${Objects.toString(filter.from(), "")}"></div>
    <div class="field"><label for="to">${Text.of("page.account:audit.to")}</label><input type="date" id="to" name="to" value="${Objects.toString(filter.to(), "")}"></div>
    <div class="field"><button>${Text.of("page.account:audit.filter")}</button></div>
  </form>
  @if(page.entries().isEmpty())
    <p class="notice">${Text.of("page.account:audit.no_entries_here")}</p>
  @else
    <table class="stack" id="audit">
      <thead><tr><th>${Text.of("page.account:audit.when")}</th><th>${Text.of("page.account:audit.user")}</th><th>${Text.of("page.account:audit.kind")}</th><th>${Text.of("page.account:audit.detail")}</th><th>${Text.of("page.account:audit.through")}</th></tr></thead>
      <tbody>
        @for(var entry : page.entries())
          <tr>
            <td><time datetime="${entry.at().toString()}" title="${entry.at().toString()}">${Words.time(entry.at())}</time></td>
            <td data-label="${Text.of("page.account:audit.user")}">${entry.actor().name()}</td>
            <td data-label="${Text.of("page.account:audit.kind")}">${entry.kind().label()}</td>
            <td class="wide">${entry.detail()}</td>
            <td class="faint">${entry.actor().channel()} ${entry.actor().address()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @template.common.pager(page.pager())
`)

@import java.util.Objects
@import partproof.web.http.Words
@param partproof.web.account.AuditPage page
@param partproof.web.http.Visit visit
!{var filter = page.filter();}
@template.layout(visit = visit, title = "Audit log", content = @`
  <h1>Audit log <span class="aside">${page.total()} ${page.total() == 1 ? "entry" : "entries"}</span></h1>
  <form action="/audit" class="filters">
    <div class="field"><label for="user">User</label><input id="user" name="user" value="${filter.user()}"></div>
    <div class="field">
      <label for="kind">Kind</label>
      <select id="kind" name="kind">
        <option value="">any</option>
        @for(var kind : partproof.account.AuditKind.values())<option value="${kind.key()}" selected="${kind == filter.kind()}">${kind.label()}</option>@endfor
      </select>
    </div>
    <div class="field"><label for="text">Detail holds</label><input id="text" name="text" value="${filter.text()}"></div>
    <div class="field"><label for="from">From</label><input type="date" id="from" name="from" value="${Objects.toString(filter.from(), "")}"></div>
    <div class="field"><label for="to">To</label><input type="date" id="to" name="to" value="${Objects.toString(filter.to(), "")}"></div>
    <div class="field"><button>Filter</button></div>
  </form>
  @if(page.entries().isEmpty())
    <p class="notice">No entries here.</p>
  @else
    <table class="stack" id="audit">
      <thead><tr><th>When</th><th>User</th><th>Kind</th><th>Detail</th><th>Through</th></tr></thead>
      <tbody>
        @for(var entry : page.entries())
          <tr>
            <td><time datetime="${entry.at().toString()}" title="${entry.at().toString()}">${Words.time(entry.at())}</time></td>
            <td data-label="User">${entry.actor().name()}</td>
            <td data-label="Kind">${entry.kind().label()}</td>
            <td class="wide">${entry.detail()}</td>
            <td class="faint">${entry.actor().channel()} ${entry.actor().address()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @template.common.pager(page.pager())
`)

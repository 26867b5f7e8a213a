@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.account.UsersPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.account:users.users"), content = @`
  <h1>${Text.of("page.account:users.users")}</h1>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  @if(page.saved())<p class="notice" role="status">${Text.of("page.account:users.saved")}</p>@endif
  @if(page.users().isEmpty())
    <p class="notice">${Text.of("page.account:users.there_none_once_you")}</p>
  @else
    <table class="stack" id="users">
      <thead><tr><th>${Text.of("page.account:users.name")}</th><th>${Text.of("page.account:users.role")}</th><th>${Text.of("page.account:users.state")}</th><th>${Text.of("page.account:users.action")}</th></tr></thead>
      <tbody>
        @for(var user : page.users())
          !{var path = "/users/" + Links.encode(user.name());}
          <tr>
            <td><a href="/audit?user=${Links.encode(user.name())}">${user.name()}</a></td>
            <td data-label="${Text.of("page.account:users.role")}">${user.role().label()}</td>
            <td data-label="${Text.of("page.account:users.state")}">${user.disabled() ? "disabled" : "active"}</td>
            <td class="wide">
              <details class="forms">
                <summary>${Text.of("page.account:users.change")}</summary>
                @template.form.post(visit = visit, access = Access.ADMINISTER, action = path, submit = Text.of("page.account:users.set_role"), primary = false, fields = @`@template.account.roles("role-" + user.name(), user.role().key())`)
                @template.form.post(visit = visit, access = Access.ADMINISTER, action = path, submit = Text.of("page.account:users.set_password"), primary = false, fields = @`
                  <div class="field"><label for="password-${user.name()}">${Text.of("page.account:users.new_password")}</label><input type="password" id="password-${user.name()}" name="password" required autocomplete="new-password" minlength="${partproof.account.Passwords.MIN_LENGTH}"><small>${Text.of("page.account:users.ends_their_sessions_revokes")}</small></div>
                `)
                @template.form.post(visit = visit, access = Access.ADMINISTER, action = path, submit = user.disabled() ? Text.of("page.account:users.enable") : Text.of("page.account:users.disable"), primary = false, fields = @`<input type="hidden" name="disabled" value="${String.valueOf(!user.disabled())}">@if(!user.disabled())<p><small>${Text.of("page.account:users.disabling_ends_their_sessions")}</small></p>@endif`)
              </details>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <h2>${Text.of("page.account:users.add_user")}</h2>
  <div class="card narrow" id="add">
    @template.form.post(visit = visit, access = Access.ADMINISTER, action = "/users", submit = Text.of("page.account:users.add"), fields = @`
      <div class="fields">
        @template.form.text(name = "name", label = Text.of("page.account:users.name"), value = page.name(), hint = Text.of("page.account:users.signs_all_they_do"))
        @template.account.roles("role", page.users().isEmpty() ? "admin" : page.role())
      </div>
      <p><small>${Text.of("page.account:users.viewer_reads_exports_others")}</small></p>
      @template.form.password(name = "password", label = Text.of("page.account:users.password"))
    `)
  </div>
  @if(!page.tokens().isEmpty())<h2>${Text.of("page.account:users.api_tokens")}</h2>@endif
  @template.account.tokens(page.tokens(), visit)
  <h2>${Text.of("page.account:users.backup")}</h2>
  <div class="card narrow" id="backup" data-download>
    @template.form.post(visit = visit, access = Access.ADMINISTER, action = "/backup", submit = Text.of("page.account:users.download_backup"), primary = false, fields = @`
      <p>${Text.of("page.account:users.one_file_everything_password")}</p>
    `)
  </div>
`)

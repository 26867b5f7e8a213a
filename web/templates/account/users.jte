@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.account.UsersPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Users", content = @`
  <h1>Users</h1>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  @if(page.saved())<p class="notice" role="status">Saved.</p>@endif
  @if(page.users().isEmpty())
    <p class="notice">There are none. Once you add the first, an admin, everyone must log in.</p>
  @else
    <table class="stack" id="users">
      <thead><tr><th>Name</th><th>Role</th><th>State</th><th>Action</th></tr></thead>
      <tbody>
        @for(var user : page.users())
          !{var path = "/users/" + Links.encode(user.name());}
          <tr>
            <td><a href="/audit?user=${Links.encode(user.name())}">${user.name()}</a></td>
            <td data-label="Role">${user.role().label()}</td>
            <td data-label="State">${user.disabled() ? "disabled" : "active"}</td>
            <td class="wide">
              <details class="forms">
                <summary>Change</summary>
                @template.form.post(visit = visit, access = Access.ADMINISTER, action = path, submit = "Set the role", primary = false, fields = @`@template.account.roles("role-" + user.name(), user.role().key())`)
                @template.form.post(visit = visit, access = Access.ADMINISTER, action = path, submit = "Set the password", primary = false, fields = @`
                  <div class="field"><label for="password-${user.name()}">New password</label><input type="password" id="password-${user.name()}" name="password" required autocomplete="new-password" minlength="${partproof.account.Passwords.MIN_LENGTH}"><small>It ends their sessions, and revokes their API tokens.</small></div>
                `)
                @template.form.post(visit = visit, access = Access.ADMINISTER, action = path, submit = user.disabled() ? "Enable" : "Disable", primary = false, fields = @`<input type="hidden" name="disabled" value="${String.valueOf(!user.disabled())}">@if(!user.disabled())<p><small>Disabling ends their sessions, and revokes their API tokens for good.</small></p>@endif`)
              </details>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <h2>Add a user</h2>
  <div class="card narrow" id="add">
    @template.form.post(visit = visit, access = Access.ADMINISTER, action = "/users", submit = "Add", fields = @`
      <div class="fields">
        @template.form.text(name = "name", label = "Name", value = page.name(), hint = "It signs all that they do, and cannot be changed.")
        @template.account.roles("role", page.users().isEmpty() ? "admin" : page.role())
      </div>
      <p><small>A viewer reads and exports. The others also import and run checks. Procurement keeps offers and approves substitutes. QA reviews values, waives findings and tracks reels. An engineer reviews values, waives findings and approves substitutes. An admin does all that, and manages users.</small></p>
      @template.form.password(name = "password", label = "Password")
    `)
  </div>
  @if(!page.tokens().isEmpty())<h2>API tokens</h2>@endif
  @template.account.tokens(page.tokens(), visit)
  <h2>Backup</h2>
  <div class="card narrow" id="backup" data-download>
    @template.form.post(visit = visit, access = Access.ADMINISTER, action = "/backup", submit = "Download a backup", primary = false, fields = @`
      <p>One file with everything, password hashes included, so keep it private. With a large catalogue, the download may take minutes to start.</p>
    `)
  </div>
`)

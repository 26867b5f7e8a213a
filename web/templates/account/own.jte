@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.account.AccountPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.account:own.your_account"), content = @`
  <h1>${Text.of("page.account:own.your_account")}</h1>
  @if(!visit.loggedIn())
    <p class="notice">${Html.of("page.account:own.there_no_users_so")}</p>
  @else
    <div class="heading">
      <p class="lede" id="who">${Text.of("page.account:own.you_role", visit.user(), visit.role().label())}</p>
      @template.form.post(visit = visit, access = Access.OWN_ACCOUNT, action = "/logout", submit = Text.of("page.account:own.log_out"), primary = false)
    </div>
    @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
    @if(page.changed())<p class="notice" role="status">${Text.of("page.account:own.password_changed_your_other")}</p>@endif
    @if(page.issued() != null)
      <p class="notice" role="status">${Html.of("page.account:own.copy_token_now_not", page.issued().secret())}</p>
    @endif
    <h2>${Text.of("page.account:own.password")}</h2>
    <div class="card narrow">
      @template.form.post(visit = visit, access = Access.OWN_ACCOUNT, action = "/account/password", submit = Text.of("page.account:own.change_password"), fields = @`
        @template.form.password(name = "current", label = Text.of("page.account:own.current_password"), fresh = false)
        <div class="fields">
          @template.form.password(name = "password", label = Text.of("page.account:own.new_password"))
          @template.form.password(name = "again", label = Text.of("page.account:own.new_password_again"))
        </div>
      `)
    </div>
    <h2>${Text.of("page.account:own.api_tokens")}</h2>
    @template.account.tokens(page.tokens(), visit)
    <div class="card narrow">
      @template.form.post(visit = visit, access = Access.OWN_ACCOUNT, action = "/account/tokens", submit = Text.of("page.account:own.make_token"), primary = false, fields = @`
        @template.form.text(name = "label", label = Text.of("page.account:own.what"), value = "", hint = Text.of("page.account:own.script_sends_authorization_bearer"))
      `)
    </div>
  @endif
`)

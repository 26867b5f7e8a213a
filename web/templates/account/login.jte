@import partproof.text.Text
@param partproof.web.account.LoginPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.account:login.log"), content = @`
  <div class="card login">
    <h1>${Text.of("page.account:login.log")}</h1>
    <form method="post" action="/login">
      @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
      <input type="hidden" name="csrf" value="${page.csrf()}">
      <input type="hidden" name="next" value="${page.next()}">
      <div class="field">
        <label for="name">${Text.of("page.account:login.name")}</label>
        <input id="name" name="name" value="${page.name()}" required autofocus="${page.name().isEmpty()}" autocomplete="username" autocapitalize="none" spellcheck="false">
      </div>
      @template.form.password(name = "password", label = Text.of("page.account:login.password"), fresh = false, focus = !page.name().isEmpty())
      <div class="actions"><button class="primary">${Text.of("page.account:login.log")}</button><small>${Text.of("page.account:login.admin_can_set_forgotten")}</small></div>
    </form>
  </div>
`)

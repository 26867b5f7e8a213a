@import partproof.text.Text
@param java.util.List<partproof.account.Token> tokens
@param partproof.web.http.Visit visit
@if(!tokens.isEmpty())
  <table class="stack" id="tokens">
    <thead><tr><th>${Text.of("page.account:tokens.for")}</th><th>${Text.of("page.account:tokens.user")}</th><th>${Text.of("page.account:tokens.made")}</th><th>${Text.of("page.account:tokens.action")}</th></tr></thead>
    <tbody>
      @for(var token : tokens)
        <tr>
          <td><strong>${token.label()}</strong></td>
          <td data-label="${Text.of("page.account:tokens.user")}">${token.user()}</td>
          <td data-label="${Text.of("page.account:tokens.made")}">${partproof.render.Words.time(token.created())}</td>
          <td>@template.form.post(visit = visit, access = partproof.web.http.Access.OWN_ACCOUNT, action = "/account/tokens/" + token.id() + "/revocation", submit = Text.of("page.account:tokens.revoke"), primary = false)</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif

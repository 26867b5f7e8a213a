@param java.util.List<partproof.account.Token> tokens
@param partproof.web.http.Visit visit
@if(!tokens.isEmpty())
  <table class="stack" id="tokens">
    <thead><tr><th>For</th><th>User</th><th>Made</th><th>Action</th></tr></thead>
    <tbody>
      @for(var token : tokens)
        <tr>
          <td><strong>${token.label()}</strong></td>
          <td data-label="User">${token.user()}</td>
          <td data-label="Made">${partproof.web.http.Words.time(token.created())}</td>
          <td>@template.form.post(visit = visit, access = partproof.web.http.Access.OWN_ACCOUNT, action = "/account/tokens/" + token.id() + "/revocation", submit = "Revoke", primary = false)</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif

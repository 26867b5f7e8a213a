@import partproof.text.Text
@param String id
@param String chosen
<div class="field">
  <label for="${id}">${Text.of("page.account:roles.role")}</label>
  <select id="${id}" name="role">
    @for(var role : partproof.account.Role.values())<option value="${role.key()}" selected="${role.key().equals(chosen)}">${role.label()}</option>@endfor
  </select>
</div>

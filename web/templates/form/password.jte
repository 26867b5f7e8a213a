@import partproof.text.Text
@param String name
@param String label
@param boolean fresh = true
@param boolean focus = false
<div class="field">
  <label for="${name}">${label}</label>
  <input type="password" id="${name}" name="${name}" required autofocus="${focus}" autocomplete="${fresh ? "new-password" : "current-password"}" minlength="${fresh ? String.valueOf(partproof.account.Passwords.MIN_LENGTH) : null}">
  @if(fresh && name.equals("password"))<small>${Text.of("page.form:password.least_characters", partproof.account.Passwords.MIN_LENGTH)}</small>@endif
</div>

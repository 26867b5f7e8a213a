@import partproof.text.Text
<%-- Says why a button is disabled. --%>
@param partproof.web.http.Visit visit
@param partproof.web.http.Access access
@if(!visit.may(access))<small class="needs">${Text.of("page.form:needs.this", access.needs())}</small>@endif

<%-- Says why a button is disabled. --%>
@param partproof.web.http.Visit visit
@param partproof.web.http.Access access
@if(!visit.may(access))<small class="needs">This ${access.needs()}.</small>@endif

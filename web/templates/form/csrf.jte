@param partproof.web.http.Visit visit
@if(!visit.csrf().isEmpty())<input type="hidden" name="csrf" value="${visit.csrf()}">@endif

@param partproof.web.http.Visit visit
@param String path
@param String label
<a href="${path}" aria-current="${visit.isIn(path) ? "page" : null}">${label}</a>

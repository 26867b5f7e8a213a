@param partproof.sourcing.bom.Approval.Signature signature
<div>${signature.name()}: ${signature.reason()}</div>
<small class="faint">Entered ${partproof.web.http.Words.time(signature.stamp().when())} by ${signature.stamp().who()}</small>

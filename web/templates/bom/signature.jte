@import partproof.text.Text
@param partproof.sourcing.bom.Approval.Signature signature
<div>${signature.name()}: ${signature.reason()}</div>
<small class="faint">${Text.of("page.bom:signature.entered", partproof.render.Words.time(signature.stamp().when()), signature.stamp().who())}</small>

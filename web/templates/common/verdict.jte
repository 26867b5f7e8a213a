@import partproof.render.Words
@param partproof.report.Verdict verdict
<span class="verdict ${verdict.label()}"><span class="sign" aria-hidden="true">${Words.sign(verdict)}</span>${verdict.label()}</span>

@import partproof.render.Words
@param partproof.sourcing.compare.Outcome outcome
<span class="verdict ${outcome.tone().label()}"><span class="sign" aria-hidden="true">${Words.sign(outcome.tone())}</span>${outcome.title().text()}</span>

@import partproof.text.Text
@import partproof.render.Words
@param partproof.part.SheetFinding finding
!{var kind = finding.kind().rule().replace("sheet.", "");}
@if(finding.settled() == null)
  <span class="tag ${kind}">${kind}</span>
@elseif(finding.settled().isClaim())
  <span class="tag ${kind}">${kind}</span> <small class="faint">${Text.of("page.common:finding_tag.claimed_settled", finding.settled().who())}</small>
@else
  <span class="tag pass" title="${kind}, settled by ${finding.settled().who()}, ${Words.time(finding.settled().when())}">${Text.of("page.common:finding_tag.settled")}</span>
@endif

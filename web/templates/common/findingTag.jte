@import partproof.web.http.Words
@param partproof.part.SheetFinding finding
!{var kind = finding.kind().rule().replace("sheet.", "");}
@if(finding.settled() == null)
  <span class="tag ${kind}">${kind}</span>
@elseif(finding.settled().isClaim())
  <span class="tag ${kind}">${kind}</span> <small class="faint">claimed as settled by ${finding.settled().who()}</small>
@else
  <span class="tag pass" title="${kind}, settled by ${finding.settled().who()}, ${Words.time(finding.settled().when())}">settled</span>
@endif

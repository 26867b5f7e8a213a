@import partproof.web.http.Words
@param partproof.web.review.ValuesPane page
@param partproof.web.http.Visit visit
!{var review = page.review();}
<p class="faint" data-version="${review.version()}">${page.reviewed()} of ${Words.count(review.part().whole().parameters().size(), "value")} reviewed · <a href="#history">History</a></p>
@for(var group : page.groups())
  <h2>${group.name()}</h2>
  @for(String key : group.keys())@template.review.value(review, key)@endfor
@endfor
@if(!page.otherFindings().isEmpty())
  <h2>Other findings</h2>
  @for(var finding : page.otherFindings())@template.review.finding(finding)@endfor
@endif
<h2 id="history">History</h2>
@for(var change : review.history())
  <div class="change ${change.undone() == null ? "" : "undone"}">
    <div>
      <span class="summary">${change.summary()}</span>
      <small>
        ${change.edit().stamp().who()}, ${Words.time(change.edit().stamp().when())}@if(!change.edit().reason().isEmpty()): ${change.edit().reason()}@endif
        @if(change.undone() != null) · undone by ${change.undone().who()}, ${Words.time(change.undone().when())}@endif
      </small>
    </div>
    @if(!change.undoable().isEmpty())
      <button data-command="undo" data-change="${change.id()}" data-by="${change.edit().stamp().who()}">Undo</button>
    @endif
  </div>
@else
  <p class="faint">Nobody has changed anything yet.</p>
@endfor

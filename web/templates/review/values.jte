@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.render.Words
@import partproof.web.review.ValuesPane
@param partproof.web.review.ValuesPane page
@param partproof.web.http.Visit visit
!{var review = page.review();}
<p class="faint" data-version="${review.version()}">${Html.of("page.review:values.reviewed_history", page.reviewed(), review.part().whole().parameters().size())}</p>
@if(!page.notCarried().isEmpty())
  <h2>${Text.of("page.review:values.corrections_did_not_carry")}</h2>
  <ul id="not-carried">
    @for(String correction : page.notCarried())<li>${correction}</li>@endfor
  </ul>
@endif
!{var pinouts = page.pinouts();}
@if(!page.pictured().isEmpty() || pinouts.stream().anyMatch(ValuesPane::isPictured))
  <h2>${Text.of("page.review:values.read_from_picture_compare")}</h2>
  @for(String key : page.pictured())@template.review.value(review, key)@endfor
  @for(int i = 0; i < pinouts.size(); i++)@if(ValuesPane.isPictured(pinouts.get(i)))@template.review.pinout(pinouts.get(i), i + 1)@endif@endfor
@endif
@for(var group : page.groups())
  <h2>${group.name()}</h2>
  @for(String key : group.keys())@template.review.value(review, key)@endfor
@endfor
@if(!pinouts.stream().allMatch(ValuesPane::isPictured))<h2>${Text.of("page.review:values.pinouts")}</h2>@endif
@for(int i = 0; i < pinouts.size(); i++)@if(!ValuesPane.isPictured(pinouts.get(i)))@template.review.pinout(pinouts.get(i), i + 1)@endif@endfor
!{var folded = page.folded();}
@if(!folded.isEmpty())
  <details id="single-pins">
    <summary>${Text.of("page.review:values.correct_single_pin")}</summary>
    @for(String key : folded)@template.review.value(review, key)@endfor
  </details>
@endif
@if(!page.otherFindings().isEmpty())
  <h2>${Text.of("page.review:values.other_findings")}</h2>
  @for(var finding : page.otherFindings())@template.review.finding(finding)@endfor
@endif
<h2 id="history">${Text.of("page.review:values.history")}</h2>
@for(var change : review.history())
  <div class="change ${change.undone() == null ? "" : "undone"}">
    <div>
      <span class="summary">${change.summary()}</span>
      <small>
        ${change.edit().stamp().who()}, ${Words.time(change.edit().stamp().when())}@if(!change.edit().reason().isEmpty()): ${change.edit().reason()}@endif
        @if(change.undone() != null) · ${Text.of("page.review:values.undone", change.undone().who(), Words.time(change.undone().when()))}@endif
      </small>
    </div>
    @if(!change.undoable().isEmpty())
      <button data-command="undo" data-change="${change.id()}" data-by="${change.edit().stamp().who()}">${Text.of("page.review:values.undo")}</button>
    @endif
  </div>
@else
  <p class="faint">${Text.of("page.review:values.nobody_changed_anything_yet")}</p>
@endfor

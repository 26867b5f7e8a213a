@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.part.Keys
@import partproof.web.review.ValuesPane
@param partproof.review.Review review
@param String key
!{var info = Keys.info(key);}
!{var parameter = review.part().whole().parameter(key).orElse(null);}
<section class="item" tabindex="-1" data-key="${key}" aria-label="${info.name()}" data-value="${parameter == null ? null : parameter.describe()}" data-conditions="${parameter == null ? null : parameter.reading().conditions()}">
  <div class="name" title="${key}">${info.name()} <span class="faint" lang="zh">· ${info.chineseName()}</span></div>
  @if(parameter == null)
    <span class="tag missing">${Text.of("page.review:value.missing")}</span>
    <div class="actions"><button data-command="edit">${Html.of("page.review:value.type")}</button></div>
  @else
    <span class="tag ${parameter.isReviewed() ? "pass" : ""}">${parameter.standing()}</span>
    @if(parameter.stamp() != null && parameter.stamp().isClaim())<small class="faint">${Text.of("page.review:value.by", parameter.stamp().who())}</small>@endif
    !{var readings = parameter.readings();}
    @for(int i = 0; i < readings.size(); i++)
      !{var reading = readings.get(i);}
      <div class="reading" data-places="${ValuesPane.places(reading)}" data-number="${i + 1}" data-own="${reading.appliesTo().isEmpty() ? null : reading.describe(info.unit())}" data-conditions="${reading.conditions()}">
        @if(review.inDoubt(parameter))<button data-command="pick" data-reading="${i + 1}">${Html.of("page.review:value.pick", i + 1)}</button>@endif
        <strong class="figure">${reading.describe(info.unit())}</strong>
        @if(reading.implausible())<span class="tag implausible">${Text.of("page.review:value.implausible")}</span>@endif
        @if(!parameter.isReviewed() && review.isReviewed(parameter, reading))<span class="tag pass">${Text.of("page.review:value.reviewed")}</span>@endif
        <span class="faint">${reading.caveats()}</span>
        @for(var evidence : reading.evidence())@template.common.evidence(evidence, null)@endfor
      </div>
    @endfor
    @for(var reading : parameter.superseded())
      <div class="reading faint" data-places="${ValuesPane.places(reading)}">${Text.of("page.review:value.was")} <s>${reading.cite(info.unit())}</s></div>
    @endfor
    @for(var finding : review.findingsOn(key))@template.review.finding(finding)@endfor
    <div class="actions">
      <button data-command="confirm">${Html.of("page.review:value.confirm")}</button>
      <button data-command="edit">${Html.of("page.review:value.correct")}</button>
      <button data-command="reject">${Html.of("page.review:value.not_sheet")}</button>
    </div>
  @endif
</section>

@import partproof.text.Text
@param partproof.web.floor.Choices choices
@param String value
<option value="">${Text.of("page.floor:runs.none")}</option>
@for(var run : choices.runs())<option value="${run.report()}" selected="${value.equals(String.valueOf(run.report()))}">${run.report()}: ${run.file()} ${run.oven()}</option>@endfor
@if(!value.isEmpty() && choices.runs().stream().noneMatch(run -> value.equals(String.valueOf(run.report()))))<option value="${value}" selected>${value}</option>@endif

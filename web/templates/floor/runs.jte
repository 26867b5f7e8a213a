@import partproof.text.Text
@param partproof.web.floor.Builds builds
@param String value
<option value="">${Text.of("page.floor:runs.none")}</option>
@for(var run : builds.runs())<option value="${run.report()}" selected="${value.equals(String.valueOf(run.report()))}">${run.report()}: ${run.file()} ${run.oven()}</option>@endfor
@if(!value.isEmpty() && builds.runs().stream().noneMatch(run -> value.equals(String.valueOf(run.report()))))<option value="${value}" selected>${value}</option>@endif

@param partproof.part.SheetFinding finding
<div class="finding">@template.common.findingTag(finding) ${finding.message()}</div>

@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.bom.DesignPage page
@param partproof.web.http.Visit visit
<table class="stack" id="approvals">
  <thead><tr><th>${Text.of("page.bom:approvals.original")}</th><th>${Text.of("page.bom:approvals.substitute")}</th><th>${Text.of("page.bom:approvals.comparison")}</th><th>${Text.of("page.bom:approvals.approved")}</th><th>${Text.of("page.bom:approvals.status")}</th></tr></thead>
  <tbody>
    @for(var approval : page.design().approvals())
      <tr>
        <td data-label="${Text.of("page.bom:approvals.original")}"><a href="${Links.part(approval.original())}">${approval.original()}</a></td>
        <td data-label="${Text.of("page.bom:approvals.substitute")}"><a href="${Links.part(approval.substitute())}">${approval.substitute()}</a></td>
        <td data-label="${Text.of("page.bom:approvals.comparison")}" class="wide">
          @if(approval.comparison() == null)
            <a href="${Links.compare(java.util.List.of(approval.original(), approval.substitute()))}">${Text.of("page.bom:approvals.not_record_compare_them")}</a>
          @else
            @template.common.verdict(approval.comparison().outcome().tone())
            ${approval.comparison().summary()}
            <a href="${Links.compare(java.util.List.of(approval.comparison().original(), approval.substitute()))}">${Text.of("page.bom:approvals.with", approval.comparison().original())}</a>
          @endif
        </td>
        <td data-label="${Text.of("page.bom:approvals.approved")}" class="wide">@template.bom.signature(approval.given())</td>
        <td data-label="${Text.of("page.bom:approvals.status")}" class="wide">
          @if(approval.stands())
            <strong>${page.check().uses(approval.original()) ? Text.of("page.bom:approvals.force") : Text.of("page.bom:approvals.original_no_longer_bom")}</strong>
            <details>
              <summary>${Text.of("page.bom:approvals.withdraw")}</summary>
              @template.form.post(visit = visit, access = Access.APPROVE, action = "/approvals/" + approval.id() + "/withdrawal", submit = Text.of("page.bom:approvals.withdraw_2"), primary = false, fields = @`
                @if(!visit.loggedIn())<div class="field"><label for="name-${approval.id()}">${Text.of("page.bom:approvals.withdrawn")}</label><input id="name-${approval.id()}" name="name" required></div>@endif
                <div class="field"><label for="reason-${approval.id()}">${Text.of("page.bom:approvals.reason")}</label><input id="reason-${approval.id()}" name="reason" required></div>
              `)
            </details>
          @else
            <strong>${Text.of("page.bom:approvals.withdrawn_2")}</strong>
            @template.bom.signature(approval.withdrawn())
          @endif
        </td>
      </tr>
    @endfor
  </tbody>
</table>

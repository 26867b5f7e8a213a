@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.bom.DesignPage page
@param partproof.web.http.Visit visit
<table class="stack" id="approvals">
  <thead><tr><th>Original</th><th>Substitute</th><th>Comparison</th><th>Approved</th><th>Status</th></tr></thead>
  <tbody>
    @for(var approval : page.design().approvals())
      <tr>
        <td data-label="Original"><a href="${Links.part(approval.original())}">${approval.original()}</a></td>
        <td data-label="Substitute"><a href="${Links.part(approval.substitute())}">${approval.substitute()}</a></td>
        <td data-label="Comparison" class="wide">
          @if(approval.comparison() == null)
            <a href="${Links.compare(java.util.List.of(approval.original(), approval.substitute()))}">Not on record; compare them</a>
          @else
            @template.common.verdict(approval.comparison().outcome().tone())
            ${approval.comparison().summary()}
            <a href="${Links.compare(java.util.List.of(approval.comparison().original(), approval.substitute()))}">With ${approval.comparison().original()}</a>
          @endif
        </td>
        <td data-label="Approved" class="wide">@template.bom.signature(approval.given())</td>
        <td data-label="Status" class="wide">
          @if(approval.stands())
            <strong>${page.check().uses(approval.original()) ? "In force" : "The original is no longer on the BOM"}</strong>
            <details>
              <summary>Withdraw it</summary>
              @template.form.post(visit = visit, access = Access.APPROVE, action = "/approvals/" + approval.id() + "/withdrawal", submit = "Withdraw", primary = false, fields = @`
                @if(!visit.loggedIn())<div class="field"><label for="name-${approval.id()}">Withdrawn by</label><input id="name-${approval.id()}" name="name" required></div>@endif
                <div class="field"><label for="reason-${approval.id()}">Reason</label><input id="reason-${approval.id()}" name="reason" required></div>
              `)
            </details>
          @else
            <strong>Withdrawn</strong>
            @template.bom.signature(approval.withdrawn())
          @endif
        </td>
      </tr>
    @endfor
  </tbody>
</table>

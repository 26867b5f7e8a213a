@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.part.Part part
@param String field
@param String title
@param partproof.web.http.Visit visit
<details>
  <summary>${title}</summary>
  @template.form.post(visit = visit, access = Access.EDIT_PARTS, action = "/revisions/" + Links.encode(part.mpn()), submit = title, primary = false, fields = @`
    <input type="hidden" name="${field}" value="${part.revision()}">
    <div class="field"><label>${Text.of("page.parts:decide.reason")} <input name="reason" required autocomplete="off"></label></div>
  `)
</details>

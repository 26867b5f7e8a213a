@import partproof.text.Text
<%-- Links to an address that answers with Exports.send. --%>
@param String address
!{String stem = address + (address.contains("?") ? "&" : "?") + "format=";}
<a class="button" href="${stem}xlsx">${Text.of("page.common:export.workbook")}</a>
<a class="button" href="${stem}csv">${Text.of("page.common:export.csv")}</a>

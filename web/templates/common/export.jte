<%-- Links to an address that answers with Exports.send. --%>
@param String address
!{String stem = address + (address.contains("?") ? "&" : "?") + "format=";}
<a class="button" href="${stem}xlsx">Workbook</a>
<a class="button" href="${stem}csv">CSV</a>

@param String name
@param String label
@param String value
<label>${label}<input name="${name}" value="${value}" inputmode="decimal" autocomplete="off"></label>

@import partproof.text.Text
@import partproof.render.pdf.PrintedTable
<%-- Any table. Columns with nothing in them are left out. --%>
@param PrintedTable table
@if(!table.columns().isEmpty())
  <h2>${table.name()}</h2>
  <table class="stack">
    @if(table.columns().size() > 2)<thead><tr>@for(var column : table.columns())<th>${column.header()}</th>@endfor</tr></thead>@endif
    <tbody>
      @for(var row : table.rows())
        <tr>
          @for(var column : table.columns())
            !{var cell = PrintedTable.cell(row, column.index());}
            @if(column.index() == 0)
              <th scope="row" class="wide">${cell.text()}</th>
            @else
              <td data-label="${table.columns().size() > 2 && !cell.text().isEmpty() ? column.header() : null}" class="${table.columns().size() > 2 ? null : "wide"}">@if(cell.mark() == partproof.render.Cell.Mark.NONE)${cell.text()}@else<strong>${cell.text()}</strong>@endif</td>
            @endif
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
  @if(table.cut())<p class="notice">${Text.of("page.common:table.only_first_rows_shown", table.rows().size())}</p>@endif
@endif

@import partproof.text.Text
@import partproof.render.pdf.PrintedTable
@param PrintedTable table
@if(!table.columns().isEmpty())
  <h2>${table.name()}</h2>
  @if(table.isLong())
  <p>${Text.of("page.pdf:table.rows_appendix", table.rows().size())}</p>
  @else
  <table class="${table.columns().size() > 7 ? "wide" : "listed"}">
    <thead><tr>@for(var column : table.columns())<th width="${column.percent()}%">${column.header()}</th>@endfor</tr></thead>
    <tbody>
      @for(var row : table.rows())
        <tr>
          @for(var column : table.columns())
            !{var cell = PrintedTable.cell(row, column.index());}
            <td class="${cell.mark()}">${cell.text()}</td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
  @endif
  @if(table.cut())<p><strong>${Text.of("page.pdf:table.only_first_rows_printed", table.rows().size())}</strong></p>@endif
@endif

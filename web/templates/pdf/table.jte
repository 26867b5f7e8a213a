@import partproof.web.pdf.PrintedTable
@param PrintedTable table
@if(!table.columns().isEmpty())
  <h2>${table.name()}</h2>
  @if(table.isLong())
  <p>Its ${table.rows().size()} rows are in the appendix.</p>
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
  @if(table.cut())<p><strong>Only the first ${table.rows().size()} rows are printed. The workbook has them all.</strong></p>@endif
@endif

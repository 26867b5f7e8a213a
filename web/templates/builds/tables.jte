@import partproof.render.Cell
@import partproof.render.pdf.PrintedTable
@param java.util.List<partproof.render.Table> tables
@for(var table : partproof.render.pdf.Paper.printed(tables))
  @if(!table.columns().isEmpty())
    <h2>${table.name()}</h2>
    <table class="stack paper">
      <thead><tr>@for(var column : table.columns())<th>${column.header()}</th>@endfor</tr></thead>
      <tbody>
        @for(var row : table.rows())
          <tr>
            @for(var column : table.columns())
              !{var cell = PrintedTable.cell(row, column.index());}
              @if(cell.mark() == Cell.Mark.NONE)
                <td class="${cell.text().length() > 20 ? "wide" : null}" data-label="${cell.text().isEmpty() ? null : column.header()}">${cell.text()}</td>
              @else
                <td><span class="verdict ${cell.mark().name().toLowerCase(java.util.Locale.ROOT)}">${cell.text()}</span></td>
              @endif
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
@endfor

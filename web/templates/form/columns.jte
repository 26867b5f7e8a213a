@import partproof.text.Text
@import partproof.input.table.TableColumn
@param partproof.input.table.Columns columns
@param boolean open = false
@param String field = "map"
<%-- How each column of a table was taken, with a choice that is sent as the field map. --%>
@if(!columns.all().isEmpty())
  <details open="${open || columns.all().stream().anyMatch(c -> c.state() != TableColumn.State.READ)}">
    <summary>${Text.of("page.form:columns.columns")}</summary>
    <div class="fields">
      @for(var column : columns.all())
        !{String name = columns.nameOf(column);}
        <div class="field">
          <label for="map-${columns.all().indexOf(column)}">${column.label()}</label>
          <select id="map-${columns.all().indexOf(column)}" name="${field}" aria-invalid="${column.state() == TableColumn.State.UNCLEAR ? "true" : "false"}">
            <option value="${column.mapped().isEmpty() ? "" : name + "=" + column.mapped()}">${column.state() == TableColumn.State.UNCLEAR ? Text.of("page.form:columns.choose") : column.describe()}</option>
            <option value="${name}=ignore">${Text.of("page.form:columns.ignore")}</option>
            @for(String choice : columns.choices())<option value="${name}=${choice}">${choice}</option>@endfor
          </select>
        </div>
      @endfor
    </div>
  </details>
@endif

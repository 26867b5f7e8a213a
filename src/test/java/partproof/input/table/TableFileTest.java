package partproof.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.input.Books;
import partproof.input.InputFile;

class TableFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ref,Note,Price\n\"C1,C2\",,\"1,5\"",
        "Ref\tNote\tPrice\r\nC1,C2\t\t1,5\r\n",
        "Lamp, rev B\n\nRef;Note;Price\nC1,C2;;1,5\n;;\n",
        "sep=|\nRef|Note|Price\nC1,C2||1,5\n",
        "Ref , Note , Price,\n \"C1,C2\" , , \"1,5\",\n"
      })
  void findsTheSeparator(String text) {
    assertThat(rows(text).stream().map(TableRow::texts))
        .endsWith(List.of("Ref", "Note", "Price"), List.of("C1,C2", "", "1,5"));
  }

  @Test
  void aRowKnowsTheLineOnWhichItStarts() {
    assertThat(rows("sep=,\na,b\n\n\"two\nlines\",c\n=\"0603\",e"))
        .extracting(row -> row.place() + ": " + row.text(0))
        .containsExactly("line 2: a", "line 4: two\nlines", "line 6: 0603");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D1,1,\"big\nD2,1,x\nD3,1,\"y\"\n",
        "D1,1,\"big\nD2,2,5\nD3,1,a 5\"\n",
        "D1,1,\"big\r\nD2,1,a 5\""
      })
  void aStrayQuotationMarkSwallowsNoRows(String body) {
    assertThatThrownBy(() -> rows("Ref,Qty,Note\n" + body)).hasMessageContaining("line 2");
  }

  @Test
  void aQuotedCellMayHoldLinesAndSeparators() {
    assertThat(rows("Ref,Qty,Note\r\n\"C1,C2,C3\r\nC4\",4,x\r\nC5,1,\"a \"\"b\"\",\nc\""))
        .hasSize(3);
  }

  @Test
  void anUnclosedQuotationMarkIsNamed() {
    assertThatThrownBy(() -> rows("a,b\n1,2\n3,\"4\n5,6\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 3: a quotation mark");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWorkbookGivesCellReferences(boolean xlsx) throws IOException {
    TableSheet sheet = TableFile.read(Books.saved(Books.sheet(xlsx, "Ref|Qty\n\nC1|2"))).get(0);
    assertThat(sheet.rows()).hasSize(2);
    assertThat(sheet.rows().get(1).place(1)).isEqualTo("Sheet1!B3");
    assertThat(sheet.rows().get(1).cell(1).number()).isEqualTo(2);
  }

  private static List<TableRow> rows(String text) {
    return TableFile.read(InputFile.of("t.csv", text.getBytes(UTF_8))).get(0).rows();
  }
}

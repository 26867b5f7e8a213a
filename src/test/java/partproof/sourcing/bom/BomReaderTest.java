package partproof.sourcing.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.Books;
import partproof.store.Samples;

class BomReaderTest {
  static Bom read(String text) {
    return BomReader.read(Samples.file("bom.csv", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Designator,Qty,MPN\nD1-D3,3,EX-1",
        "Lamp;rev B\n\n*REF DES;Mfg Part #\nd1 - 3;EX-1\nTotal;3",
        "序号\t位号\t数量\t型号\n1\tD1、D2，Ｄ３\t3个\tEX-1",
        "Qty;Value;Device;Parts\n3,0;;EX-1;D1 D2 D3",
        "Item,Quantity,Reference,Part\n1,3,\"D1,D2,\",EX-1\n,,D3,",
        "Ref,Value\nD1~D3,EX-1\nRef,Value\nD1..D3,EX-1"
      })
  void readsOneLineHoweverItIsWritten(String text) {
    Bom bom = read(text);
    assertThat(bom.lines()).extracting(BomLine::name).containsExactly("EX-1");
    assertThat(bom.byDesignator()).containsOnlyKeys("D1", "D2", "D3");
    assertThat(bom.placements()).isEqualTo(3);
  }

  @Test
  void tellsWhatIsNotFitted() {
    assertThat(
            read("Ref,Value,DNP\nR1,1k,DNP\nR2,1k (DNP),\nR3,1k,x\nS1,NO/NC,\nR4,1k,no\nR5,1k,ＤＮＰ.")
                .lines())
        .extracting(BomLine::fitted)
        .containsExactly(false, false, false, true, true, false);
  }

  @Test
  void theDesignatorsSettleASeparatorInAQuantity() {
    assertThat(read("Ref;Qty\nD1-1000;1,000\nR1;1.000\nC1-5;1.000").lines())
        .extracting(line -> line.statedCount().orElse(-1))
        .containsExactly(1000, 1, -1);
  }

  @Test
  void readsTheFirstSheetWithDesignators() throws IOException {
    Sheet cover = Books.sheet(true, "Desk lamp");
    Sheet parts = cover.getWorkbook().createSheet("Parts");
    parts.createRow(0).createCell(0).setCellValue("Designator");
    parts.getRow(0).createCell(1).setCellValue("Value");
    parts.createRow(1).createCell(0).setCellValue("R1");
    Bom bom = BomReader.read(Books.saved(cover));
    assertThat(bom.lines()).extracting(BomLine::place).containsExactly("Parts row 2");
    assertThat(bom.skippedSheets()).containsExactly("Sheet1");
  }

  @Test
  void refusesWhatIsNoBom() {
    assertThatThrownBy(() -> read("time,temp\n1,25")).hasMessageContaining("no designators");
    assertThatThrownBy(() -> read("Ref,Qty\nD1-999999,1")).hasMessageContaining("limit");
  }

  @Property(seed = "1", tries = 100)
  void aDescribedListReadsBackTheSame(@ForAll Set<@IntRange(min = 1, max = 120) Integer> numbers) {
    List<String> designators = numbers.stream().sorted().map(n -> "LED" + n).toList();
    assertThat(Designators.parse(Designators.describe(designators))).isEqualTo(designators);
  }
}

package partproof.sourcing.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.Books;
import partproof.input.table.ColumnMap;
import partproof.input.table.UnclearColumnsException;
import partproof.report.Finding;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.store.Samples;

class BomReaderTest {
  static Bom read(String text) {
    return BomReader.read(Samples.file("bom.csv", text), BomChoices.NONE);
  }

  static Bom read(String text, String variant, String... map) {
    return BomReader.read(
        Samples.file("bom.csv", text),
        new BomChoices(ColumnMap.parse(List.of(map)), variant, Map.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Designator,Qty,MPN\nD1-D3,3,EX-1",
        "Lamp;rev B\n\n*REF DES;Mfg Part #\nd1 - 3;EX-1\nTotal;3",
        "序号\t位号\t数量\t型号\n1\tD1、D2，Ｄ３\t3个\tEX-1",
        "Qty;Value;Device;Parts\n3,0;;EX-1;D1 D2 D3",
        "Item,Quantity,Reference,Part\n1,3,\"D1,D2,\",EX-1\n,,D3,",
        "Part/Designator,MPN/Supplier SKU,Quantity\n\"D 1, D2 (top), D3\",EX-1,3",
        "Index,Quantity,Mfr. #,Customer Reference\n1,3,EX-1,D1 & D2 and D3\n,,,",
        "Parts list\n\nQty Value  Device Parts      Description\n\n3          EX-1   D1, D2, D3 LED, RGB",
        "| Ref | Part | Value |\n|---|---|---|\n| D1-D3 | LED | EX-1 |",
        "Comment,Designator,Qty\nEX-1,D1-D3,3\nApproved,Notes,",
        "Qty,Ref,Value\n,D1,EX-1\n,D2,EX-1\n,D3,EX-1\nCollated:\nQty,Ref,Value\n3,D1-D3,EX-1",
        "Ref,Value\n\"D1 (D2, D3)\",EX-1",
        "Item,Ref,Value\n1,\"D1, 2-3\",EX-1",
        "Ref,Qty,Value\nD1-D3,3,EX-1\nBoards,5,",
        "Ref,MPN\nD1-D3,EX-1\n,Rev 2\n,2025-01-31",
        "ID;Bezeichner;Footprint;Stückzahl;Bezeichnung;Anbieter und Referenz\n1;D1,D2,D3;L;3;EX-1;",
        "Id;Oznaczenie;Pakiet;Liczba;Oznaczenie\n1;D1,D2,D3;L;3;EX-1",
        "Id;Référence;Boîtier;Quantité;Désignation\n1;D1,D2,D3;L;3;EX-1",
        "Обозначение;Значение;Кол.\nD1-D3;EX-1;3",
        "位號,數量,名稱\nD1-D3,3,EX-1",
        "Ref,MPN,Requested Quantity 2,Requested Quantity 1\nD1-D3,EX-1,30,3",
        "Ref,MPN,Qty (10 boards),Qty (1 board)\nD1-D3,EX-1,30,3",
        "Ref,厂家型号,订购数量（修改后）\nD1-D3,EX-1,3个",
        "References,Value,Quantity Per PCB,Build Quantity\nD1 D2 D3,EX-1,3 (DNC),30",
        "Ref,Value,Manufacturer 1 Part Number\nD1/D2/3,LED,EX-1",
        "Ref,Qty,Value\n\"Top: D1, D2 Bottom: D3\",3,EX-1",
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

  @ParameterizedTest
  @CsvSource({
    "DNP 10k,,false",
    "10K/NC,,false",
    "NC(0R),,false",
    "1k,(DNF),false",
    "1NO/NC,,true",
    "Do not place near the antenna,,true",
    "Do not place 5mm from the edge,,true",
    "DNP if USB is fitted,,true",
    "Near the antenna do not place,,true",
    "Do not place - for tests,,false",
    "10k 1% do not fit,,false",
    "10k (nicht bestückt),,false",
    "1k,不貼片,false",
    "DNP3-A,,true"
  })
  void tellsWhatIsNotFittedByItsValueOrStatus(String value, String status, boolean fitted) {
    assertThat(read("Ref,Value,Status\nR1," + value + "," + status).lines().get(0).fitted())
        .isEqualTo(fitted);
  }

  @Test
  void readsACartWithoutDesignators() {
    Bom bom = read("Qty,MPN,Price\n10,BC847,0.1\n5,SS54,0.2\n,,2.0");
    assertThat(bom.lines()).extracting(BomLine::name).containsExactly("BC847", "SS54");
    assertThat(bom.placements()).isEqualTo(15);
    assertThat(QuantityRule.check(bom))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.UNKNOWN);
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
    Bom bom = BomReader.read(Books.saved(cover), BomChoices.NONE);
    assertThat(bom.lines()).extracting(BomLine::place).containsExactly("Parts row 2");
    assertThat(bom.skippedSheets()).containsExactly("Sheet1");
  }

  @Test
  void eachTableOfAShoppingListHasItsOwnColumns() {
    Bom bom = read("MPN,Qty,Unit,Shop\nEX-1,3,pcs,LCSC\nSecond shop\nQty,Price,Item\n4,2,Knob");
    assertThat(bom.lines()).extracting(BomLine::name).containsExactly("EX-1", "Knob");
    assertThat(bom.placements()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MPN,Qty/EX-2,4/Ref,Value/D1,EX-1 | line 2",
        "Ref,Value/D1,EX-1/Ref,Qty,MPN/,4,EX-2 | line 4",
        "Ref,Qty,Value/D1,1,EX-1/Qty,Item/4,Screw | line 4",
        "Ref,Qty,Value/D1,1,EX-1/Ref,Qty,Value/D1,1,EX-1 | line 2"
      })
  void namesTheRowsOfATableThatItLeavesOut(String rows, String place) {
    Bom bom = read(rows.replace('/', '\n'));
    assertThat(bom.lines()).extracting(BomLine::name).containsExactly("EX-1");
    assertThat(bom.skippedRows()).containsExactly(place);
  }

  @ParameterizedTest
  @CsvSource({
    "DNP,Nicht bestücken,false",
    "DNP,Ne pas équiper,false",
    "DNP,Не размещать,false",
    "DNP,不装配,false",
    "从 BOM 中排除,从 BOM 中排除,false",
    "DNP,Нет,true",
    "DNP,Non,true",
    "Bestücken,Nein,false",
    "DNP,Do not place near the antenna,true",
    "Qty,1 (DNF),false",
    "Qty,1 (DNF) (DNC),false",
    "Qty,1 (DNC),true"
  })
  void readsMarksInOtherLanguagesAndBesideACount(String heading, String cell, boolean fitted) {
    BomLine line = read("Ref,Value," + heading + "\nD1,EX-1," + cell).lines().get(0);
    assertThat(line.fitted()).isEqualTo(fitted);
    assertThat(line.statedCount().isPresent()).isEqualTo(heading.equals("Qty"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IN/L, IN/N, I/O1 | IN/L IN/N I/O1",
        "R1/R2, R3/4 | R1 R2 R3 R4",
        "a:C1-C3 b:C1 | A:C1 A:C2 A:C3 B:C1",
        "prj0:C1-prj0:C3 | PRJ0:C1 PRJ0:C2 PRJ0:C3"
      })
  void readsSlashesAndBoardsLabels(String cell, String expected) {
    assertThat(Designators.parse(cell)).containsExactly(expected.split(" ", -1));
  }

  @Test
  void namesUnreadColumnsAndGoesOn() {
    Bom bom =
        read(
            """
            Ref,Value,Qty,Qty in stock,Order Qty,Price (per 100),Qty/Reel,RoHS,SMD,Checked
            D1,EX-1,1,0,0,5.20,4000,yes,x,x
            R1,1k,1,9,50,0.10,5000,no,,x
            """);
    assertThat(bom.lines()).allMatch(line -> line.fitted() && line.placements() == 1);
    assertThat(bom.columns().unread()).hasSize(7).contains("Price (per 100)", "Order Qty");
  }

  @ParameterizedTest
  @CsvSource({
    "DNP/Fit,Yes,dnp,false",
    "Build B,DNP,fitted,false",
    "Qty (k),1,ignore,true",
    "Qty on this board,0,quantity,false",
    "Should we populate it,no,fitted,false"
  })
  void stopsAtAColumnThatCouldChangeAFigure(
      String heading, String cell, String as, boolean fitted) {
    String text = "Ref,Value," + heading + "\nD1,EX-1," + cell;
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(UnclearColumnsException.class)
        .hasMessageContaining(heading);
    assertThat(read(text, "", heading + "=" + as).lines().get(0).fitted()).isEqualTo(fitted);
  }

  @Test
  void readsUnknownHeadingsOnceTheyAreMapped() {
    String text = "Where,What\nLAMP_A,EX-1";
    assertThat(read(text, "", "Where=designators", "What=mpn").lines())
        .extracting(BomLine::number)
        .containsExactly("EX-1");
    assertThatThrownBy(() -> read("Ref,Value\nD1,A", "", "What=mpn")).hasMessageContaining("What");
  }

  @Test
  void onlyWhatIsSaidOfTheWholeLineLeavesItOut() {
    assertThat(read("Ref,Value\nU1 (DNP),A\nD1 D2 (DNP),B").lines())
        .extracting(BomLine::fitted)
        .containsExactly(false, true);
    assertThat(read("Ref,DNP,dnp\nU1,DNP,").lines().get(0).fitted()).isFalse();
  }

  @Test
  void aSecondTableThatFitsOtherPartsDoesNotReplaceTheFirst() {
    assertThat(read("Ref,Value,DNP\nD1,EX-1,\nRef,Value,DNP\nD1,EX-1,DNP").lines())
        .extracting(BomLine::fitted)
        .containsExactly(true, false);
  }

  @Test
  void refusesTooManyLines() {
    assertThatThrownBy(() -> read("Ref,Value\n" + "D1,A\n".repeat(20_001)))
        .hasMessageContaining("limit of 20000 lines");
  }

  @Test
  void refusesWhatIsNoBom() {
    assertThatThrownBy(() -> read("time,temp\n1,25")).hasMessageContaining("no designators");
    assertThatThrownBy(() -> read("Ref,Qty\nD1-999999,1")).hasMessageContaining("limit");
  }

  @Property(seed = "1", tries = 100)
  void aDescribedListReadsBackTheSame(@ForAll Set<@IntRange(min = 1, max = 120) Integer> numbers) {
    List<String> designators = numbers.stream().sorted().map(n -> "LED" + n).toList();
    assertThat(Designators.parse(References.describe(designators))).isEqualTo(designators);
  }
}

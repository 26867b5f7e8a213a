package partproof.moisture.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SupplierLabelTest {
  private static final String ECIA =
      "[)><RS>06<GS>PD1,D5-9<GS>1PEX5050-RGB<GS>30P99-EX-ND<GS>K<GS>Q01000<GS>1TL2611A07<GS>9D2611<GS>4LCN<RS><EOT>";

  private static SupplierLabel read(String text) {
    return SupplierLabel.read(text).orElseThrow();
  }

  private static String spelled(String gs, String rs, String eot) {
    return ECIA.replace("<GS>", gs).replace("<RS>", rs).replace("<EOT>", eot);
  }

  @Test
  void aTmeBagGivesItsPartAndQuantity() {
    String bag =
        "QTY:250 PN:EX-5050-1% PO:100/7 CPO:our order MFR:EXAMPLE CO MPN:EX5050,115 CoO:TW RoHS https://www.tme.eu/details/EX-5050-1%25";
    assertThat(
            List.of(
                bag,
                "]Q1" + bag + "\r\n",
                bag.replace(':', '：'),
                bag.replace(" CoO:TW", ""),
                bag.replace(" CoO:TW RoHS", ""),
                bag.replace(" M", "\nM"),
                "PN:EX-5050-1% QTY:250 MPN:EX5050,115"))
        .map(SupplierLabelTest::read)
        .containsOnly(
            new SupplierLabel("TME", "EX5050,115", List.of("EX-5050-1%"), "", "", "250", ""));
    assertThat(read("QTY:5 PN:EX1 PO:100/6 RoHS").codes()).containsExactly("EX1");
    assertThat(read("QTY:5 PN:EX1 MPN:EX 1 B RoHS").mpn()).isEqualTo("EX 1 B");
  }

  @Test
  void aGarbledTmeBagFillsNothingIn() {
    assertThat(
            List.of("QTY:5", "QTY:5PN:EX1MPN:EX1", "QTY:1.5 PN:EX1", "QTY:5 PN:EX1 QTY:7 PN:EX2"))
        .map(SupplierLabelTest::read)
        .allMatch(label -> !label.doubt().isEmpty() && label.codes().isEmpty());
  }

  @Test
  void theDayOfProductionStandsInForADateCode() {
    assertThat(
            List.of(
                "16D20260312",
                "17D12032026",
                "9DN/T|16D20260312",
                "16D20260312|10D2611",
                "11D202611",
                "14D20280312"))
        .map(dates -> read("[)>06|1PEX1|" + dates).dateCode())
        .containsExactly("2026-03-12", "2026-03-12", "2026-03-12", "2611", "202611", "");
  }

  @Test
  void everySpellingOfTheSeparatorsReadsAlike() {
    SupplierLabel expected =
        new SupplierLabel(
            "ECIA", "EX5050-RGB", List.of("99-EX-ND", "D1,D5-9"), "L2611A07", "2611", "1000", "");
    for (String text :
        List.of(
            ECIA,
            "]d1" + ECIA + "\r\n",
            ">" + ECIA,
            spelled("\u001d", "\u001e", "\u0004"),
            spelled("\u001d", "", ""),
            spelled("␝", "␞", "␄"),
            spelled("↔", "▲", "♦"),
            spelled("{GS}", "{RS}", "{EOT}"),
            spelled("^]", "^^", "^D"),
            spelled("\\x1d", "\\x1e", "\\x04"),
            spelled("%1D", "%1E", "%04"),
            spelled("~029", "~030", "~004"),
            spelled("|", "", ""),
            spelled("\t", "", ""),
            spelled("\r\n", "", ""))) {
      assertThat(read(text)).as(text).isEqualTo(expected);
    }
  }

  @Test
  void whatReadsInSeveralWaysGivesNoValue() {
    for (String text :
        List.of(
            spelled("", "", ""),
            spelled(" ", " ", ""),
            spelled("029", "030", "004"),
            "[)>",
            "[)>06␝1pex5050␝q10",
            "[)>06␝1PEX5050␝Q15001TL26",
            "[)>␞06␝1PEX1␝1TA␞06␝1PEX1␝1TB␞␄",
            "{pbn:PICK1,pc:C1,pm:EX50")) {
      assertThat(read(text).doubt()).as(text).endsWith("Type what is printed on it.");
      assertThat(read(text).codes()).as(text).isEmpty();
    }
  }

  @Test
  void anUntraceableLotIsNoLot() {
    assertThat(read("[)>06␝1PEX2020␝10DN/T␝1TN/T"))
        .isEqualTo(new SupplierLabel("ECIA", "EX2020", List.of(), "", "", "", ""));
  }

  @Test
  void anLcscPartNumberKeepsItsCommaAndColon() {
    SupplierLabel expected =
        new SupplierLabel("LCSC", "EX-7:P,215", List.of("C1"), "", "", "50", "");
    assertThat(read("{pbn:PICK1,on:GB1,pc:C1,pm:EX-7:P,215,qty:50,mc:,hp:null}"))
        .isEqualTo(expected);
    assertThat(read("{pc:\"C1\",pm:\"EX-7:P,215\",qty:50}")).isEqualTo(expected);
    assertThat(read("{PC：C1，PM：EX-7:P,215，QTY：50}")).isEqualTo(expected);
  }

  @Test
  void otherTextIsNoLabel() {
    assertThat(SupplierLabel.read("EX5050")).isEmpty();
    assertThat(SupplierLabel.read("{\"a\":1}")).isEmpty();
  }
}

package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Datasheet;

class SheetFindingsTest {
  private static final String RATINGS =
      "Maximum ratings\n\nParameter\tSymbol\tRange\tUnit\nSupply voltage\tVDD\t%s\tV\n\n";
  private static final String ELECTRICAL =
      "Electrical characteristics\n\nParameter\tSymbol\tMin\tTyp\tMax\tUnit\tConditions\n";

  @Test
  void bothReadingsOfAContradictionAreKept() {
    Datasheet sheet =
        Sheets.read("RES\tReset, low time\t>60us\nT0H\t0 code\t0.3us\n\nThe reset time is 200us.");
    assertThat(sheet.parameter("timing.reset").orElseThrow().readings())
        .extracting(reading -> reading.describe("ns"))
        .containsExactly("≥ 60 µs", "≥ 200 µs");
    assertThat(Sheets.findings(sheet)).contains("sheet.conflict timing.reset");
  }

  @ParameterizedTest
  @CsvSource({"0.3us, 0.9us, false", "0.3us, 0.5us, true", "0.6us, 1.4us, true"})
  void bitTimesMustGiveTheDataRate(String shorter, String longer, boolean conflict) {
    Datasheet sheet =
        Sheets.read(
            "Data rate 800Kbps.\n\nT0H\t%1$s\t±50ns\nT0L\t%2$s\t±50ns\nT1H\t%2$s\t±50ns\nT1L\t%1$s\t±50ns"
                .formatted(shorter, longer));
    assertThat(Sheets.findings(sheet).contains("sheet.conflict timing.data_rate"))
        .isEqualTo(conflict);
  }

  @ParameterizedTest
  @CsvSource({"72, false", "73, true", "4, false"})
  void onlyALongerFloorLifeContradictsTheLevel(int hours, boolean conflict) {
    Datasheet sheet = Sheets.read("MSL: 4\n\nUse within " + hours + " hours after opening.");
    assertThat(Sheets.findings(sheet).contains("sheet.conflict msl.floor_life"))
        .isEqualTo(conflict);
  }

  @Test
  void aTestSupplyFarAboveTheRatingIsImplausible() {
    Datasheet sheet =
        Sheets.read(
            RATINGS.formatted("3~6") + ELECTRICAL + "Quiescent current\tIDD\t-\t1\t-\tmA\tVDD=50V");
    assertThat(Sheets.findings(sheet)).contains("sheet.implausible electrical.quiescent_current");
  }

  @Test
  void aRatingAboveEveryTestSupplyIsMarked() {
    Datasheet sheet =
        Sheets.read(
            RATINGS.formatted("8~9") + ELECTRICAL + "Quiescent current\tIDD\t-\t1\t-\tmA\tVDD=5V");
    assertThat(sheet.parameter("rating.supply").orElseThrow().reading().implausible()).isTrue();
  }

  @Test
  void aSupplyOutsideTheRatingsAndGapsAreReported() {
    Datasheet sheet =
        Sheets.read(
            RATINGS.formatted("3~6") + ELECTRICAL + "Supply voltage\tVDD\t2.5\t5\t5.5\tV\t-");
    assertThat(Sheets.findings(sheet))
        .contains("sheet.conflict electrical.supply", "sheet.missing mpn", "sheet.missing reflow");
  }
}

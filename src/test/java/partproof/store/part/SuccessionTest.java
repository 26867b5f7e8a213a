package partproof.store.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.part.Source;
import partproof.store.Samples;

class SuccessionTest {
  private static final LocalDate TODAY = LocalDate.of(2025, 6, 1);

  @ParameterizedTest
  @CsvSource({
    "2020-01-02, , 2020-01-03, , true",
    "2020-01-02, , 2020/1/2, , false",
    "2020-01-02, , 2019, , false",
    "2020, , 2020-03-04, , false",
    "2020-01-02, , , , false",
    "2020-01-02, V1.0, , V2.0, false",
    ", , 2024-01-01, , false",
    ", V1.9, 2024-01-01, Rev. 1.10, true",
    "2020-01-02, A/0, 2020-01-02, A/1, true",
    "2020-01-02, A, 2020-01-02, B, true",
    "2020-01-02, 1, 2020-01-02, V1.0, false",
    "2020-01-02, 07, 2020-01-02, A/9, false",
    "2020-01-02, V1.1, 2021-01-02, V1.0, false",
    "2020-01-02, , 2052-01-02, , false",
  })
  void onlyAPlainlyNewerSheetSucceeds(
      String date, String revision, String nextDate, String nextRevision, boolean succeeds) {
    assertThat(
            doubt(
                    part("mpn", "EX-1", "date", date, "revision", revision),
                    part("mpn", "ex-1", "date", nextDate, "revision", nextRevision))
                .isEmpty())
        .isEqualTo(succeeds);
  }

  @ParameterizedTest
  @CsvSource({
    "EX-1, Acme Co. Ltd, true",
    "EX-1-BW, , true",
    "EX-2, Acme, false",
    "EX-1B, Acme, false",
    ", Acme, false",
    "EX-1, Shenzhen Other Electronics, false"
  })
  void itMustBeTheSamePartsSheet(String number, String vendor, boolean succeeds) {
    Part current = part("mpn", "EX-1-BW", "vendor", "Shenzhen ACME Electronics", "date", "2020");
    assertThat(doubt(current, part("mpn", number, "vendor", vendor, "date", "2021")).isEmpty())
        .isEqualTo(succeeds);
  }

  @Test
  void aThinSheetOrARowTakesNoSheetsPlace() {
    Part full =
        part(
            "mpn", "EX-1", "date", "2020", "pin.1", "VDD", "pin.2", "DOUT", "pin.3", "GND", "pin.4",
            "DIN");
    Part thin = part("mpn", "EX-1", "date", "2021");
    assertThat(doubt(full, thin)).isPresent();
    assertThat(doubt(part("mpn", "EX-1", "date", "2020"), row(thin))).isPresent();
    assertThat(doubt(row(part("mpn", "EX-1", "date", "2020", "kind", "led")), row(thin)))
        .isPresent();
    assertThat(doubt(row(part("mpn", "EX-1", "date", "2020")), row(thin))).isEmpty();
  }

  @Test
  void aSheetTakesARowsPlaceUnlessItIsOlder() {
    Part row = row(part("mpn", "EX-1", "revision", "V2"));
    assertThat(doubt(row, part("mpn", "EX-1", "pin.1", "VDD"))).isEmpty();
    assertThat(doubt(row, part("mpn", "EX-1", "revision", "V1"))).isPresent();
  }

  private static Optional<String> doubt(Part current, Part next) {
    return new Succession(current, next).doubt(TODAY);
  }

  private static Part row(Part part) {
    return new Part(part.mpn(), part.revision(), Source.table("parts.csv", "0"), part.sheet());
  }

  /** A key whose value is null is left out. */
  private static Part part(String... texts) {
    List<String> given = new ArrayList<>();
    for (int i = 0; i < texts.length; i += 2) {
      if (texts[i + 1] != null) {
        given.addAll(List.of(texts[i], texts[i + 1]));
      }
    }
    return Samples.part("EX-1", "A", Samples.sheet(50, given.toArray(String[]::new)));
  }
}

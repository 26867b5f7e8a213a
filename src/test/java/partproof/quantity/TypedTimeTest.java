package partproof.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;

class TypedTimeTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-06-15 15:00",
        "2026-06-15T13:00:00.000Z",
        "2026-06-15T21:00+08:00",
        "2026-06-15 08:00 -0500",
        "2026-06-15 18:30 UTC+5:30",
        "2026/6/15 15:00",
        "15.06.2026, 15:00",
        "6/15/26 3:00 PM",
        "6/15/2026 3pm",
        "15-Jun-2026 15:00",
        "15JUN2026 15:00",
        "Monday, June 15th, 2026 at 3:00 p.m.",
        "2026年6月15日 下午3:00",
        "２０２６年６月１５日１５时００分",
        "20260615T150000",
        "46188.625"
      })
  void readsOneMomentInManySpellings(String text) {
    assertThat(TypedTime.parse(text, BERLIN)).isEqualTo(Instant.parse("2026-06-15T13:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "05/06/2026 08:00, 2026-06-05 (dmy) or 2026-05-06 (mdy)",
    "15.06.26 08:00, 2015-06-26 (ymd)",
    "2026-06-15, no time of day",
    "2026-02-30 08:00, not a date",
    "2026-0615 08:00, not a date",
    "6/15 08:00, not a date",
    "2026-06-15 8:5, impossible",
    "2026-06-15 8:30.5, impossible",
    "2999-06-15 08:00, not a date",
    "2026-06-15 13:00 am, impossible",
    "2026-06-15 08:00 CST, not a date",
    "2026-03-29 02:30, never happened",
    "2026-10-25 02:30, add +02:00 for the first time or +01:00"
  })
  void refusesWhatIsUnclear(String text, String says) {
    assertThatThrownBy(() -> TypedTime.parse(text, BERLIN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(says);
  }

  @Test
  void anExpiryMayLieInAnyYear() {
    assertThat(TypedTime.anyDate("31 Dec 2999", null)).isEqualTo("2999-12-31");
  }

  @Test
  void twelveIsMidnightOrNoon() {
    assertThat(TypedTime.parse("5/6/26 12:10 AM", BERLIN, DateOrder.MDY))
        .isEqualTo(Instant.parse("2026-05-05T22:10:00Z"));
    assertThat(TypedTime.parse("5/6/26 12:10 PM", BERLIN, DateOrder.DMY))
        .isEqualTo(Instant.parse("2026-06-05T10:10:00Z"));
  }
}

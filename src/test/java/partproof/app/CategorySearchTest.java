package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.TestFamilies;
import partproof.search.Search;
import partproof.store.Location;
import partproof.store.Samples;
import partproof.store.Sql;
import partproof.store.TestDatabase;
import partproof.store.part.ShippedCatalogue;

/** Each search runs twice: on shipped records alone, and on a database that holds them. */
class CategorySearchTest {
  private static final List<Part> PARTS =
      List.of(
          TestFamilies.regulator("EXA"),
          TestFamilies.regulator("EXB"),
          TestFamilies.family(
              "FET1",
              "",
              "category=mosfet",
              "transistor.polarity=P",
              "transistor.voltage=//30",
              "package.name=TO-236AB"),
          TestFamilies.family(
              "GATE1", "", "category=logic", "electrical.supply=2//5.5", "package.name=SO14"),
          TestFamilies.family("PIX", "", "protocol.color_order=GRB"),
          TestFamilies.family("PLAIN", "", "kind=led"));
  private static final List<Partproof> APPS = new ArrayList<>();

  @BeforeAll
  static void open(@TempDir Path folder) {
    APPS.add(
        new Partproof(
            new Storage(new Location(folder.resolve("none"), null), CategorySearchTest::shipped)));
    APPS.add(
        new Partproof(new Storage(TestDatabase.location(folder), CategorySearchTest::shipped)));
    APPS.get(1).openForServing();
  }

  private static ShippedCatalogue shipped() {
    return new ShippedCatalogue(PARTS.stream().map(Samples::record).toList());
  }

  @AfterAll
  static void close() {
    APPS.forEach(Partproof::close);
  }

  private static String found(Partproof app, String query) {
    return app.parts().search(Search.parse(query), 0, 50).items().stream()
        .map(item -> item.chosen().number())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
          regulator 3.3 V >= 500 mA SOT-23-5 : EXAK33 EXBK33
          SOT23-5 3V3 500mA LDOs exa : EXAK33
          regulator current >= 0.5 A SOT-23 : ''
          稳压器 5V SOT-23 : EXAN50 EXBN50
          linear regulators : EXA EXB
          category = regulator >= 300 mA : EXA EXB
          exak : EXAK33 EXAK50
          package = SOT-23-3 exb : EXBN33 EXBN50
          P-channel MOSFETs 20 V SOT-23 : FET1
          nmos : ''
          mosfet 40 V : ''
          logic 3.3 V SOIC-14 : GATE1
          SOIC : GATE1
          LED : PIX PLAIN
          LEDs : PIX PLAIN
          灯珠 : PIX PLAIN
          """)
  void oneVariantMeetsAllTheConditions(String query, String numbers) {
    APPS.forEach(app -> assertThat(found(app, query)).isEqualTo(numbers));
  }

  @ParameterizedTest
  @CsvSource({"regulator dropot <= 300 mV", ">= 500 mA", "regulator >= 5"})
  void refusesAComparisonThatNamesNothing(String query) {
    assertThatThrownBy(() -> Search.parse(query)).isInstanceOf(BadInputException.class);
  }

  @Test
  void offersTheVariantThatFitsAndNothingThatDoesAnotherJob() {
    for (Partproof app : APPS) {
      assertThat(app.substitutes().of(app.parts().find("EXAK33").chosen(), 10))
          .extracting(each -> each.substitute().number() + " " + each.outcome())
          .containsExactly("EXBK33 DROP_IN", "EXAN33 NEW_BOARD");
    }
  }

  @Test
  void findsWhatAnEarlierReleaseStored(@TempDir Path folder) {
    Location location = TestDatabase.location(folder);
    Storage storage = new Storage(location, CategorySearchTest::shipped);
    Stream.of(
            "delete from variant_value",
            "delete from revision_variants",
            "delete from parameter_value where parameter_key = 'category'",
            "insert into unindexed_revision select id from revision")
        .forEach(sql -> storage.database().write(session -> Sql.change(session, sql)));
    storage.close();
    try (Partproof app = new Partproof(new Storage(location, CategorySearchTest::shipped))) {
      assertThat(found(app, "LEDs")).isEqualTo("PIX PLAIN");
      assertThat(found(app, "regulator 5 V 600 mA")).isEqualTo("EXAK50 EXBK50");
    }
  }
}

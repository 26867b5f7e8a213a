package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Nearest;
import partproof.benchmark.GeneratedParts;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.render.Cell;
import partproof.render.Table;
import partproof.search.Search;
import partproof.store.Samples;
import partproof.store.TestDatabase;
import partproof.store.part.ImportStore;
import partproof.store.part.ShippedCatalogue;

/** Each search runs twice: on shipped records alone, and on a database that holds them. */
class SearchTest {
  private static final Evidence ROW = new Evidence(Place.line(1), "row");
  private static final List<Part> PARTS =
      List.of(
          part(
              "A",
              text("vendor", "示例光电"),
              text("msl.level", "3"),
              text("protocol.color_order", "GRB"),
              figure("rating.supply", Bounds.between(3, 5.5)),
              figure("timing.reset", Bounds.atLeast(80_000)),
              figure("electrical.channel_current", Bounds.typical(500))),
          part(
              "B",
              text("vendor", "範例電子"),
              text("msl.level", "5a"),
              figure("msl.floor_life", Bounds.atMost(168)),
              text("protocol.color_order", "RGB"),
              figure("rating.supply", Bounds.between(3.5, 5.5)),
              figure("timing.reset", Bounds.atLeast(280_000)),
              figure("electrical.channel_current", Bounds.typical(12))),
          part(
              "C",
              text("protocol.color_order", "GRB"),
              figure("rating.supply", Bounds.atMost(5.5)),
              figure("msl.floor_life", Bounds.atMost(48), Bounds.atMost(96)),
              figure("timing.reset", Bounds.atLeast(50_000), Bounds.atLeast(200_000))),
          part(
              "D",
              figure("rating.supply", Bounds.between(-0.5, 7)),
              Parameter.extracted(
                  "timing.reset", Reading.of(Bounds.atLeast(1), ROW).asImplausible(), List.of())));
  private static final List<Partproof> APPS = new ArrayList<>();

  @BeforeAll
  static void open(@TempDir Path folder) {
    APPS.add(app(folder.resolve("none"), PARTS));
    APPS.add(app(folder.resolve("stored"), PARTS));
    APPS.get(1).openForServing();
  }

  @AfterAll
  static void close() {
    APPS.forEach(Partproof::close);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          current < 2 A; AB; CD
          current>=0.5A; A; CD
          current>0.5A; ''; CD
          current = 10 to 20 mA; B; CD
          current=10~20mA; B; CD
          current.max < 2 A; ''; ABCD
          runs at 3.3 V; A; CD
          runs at 3V3 order=grb; A; CD
          runs at 6V; ''; D
          rating.supply ~ 4..5 V; ABD; C
          reset <= 100 us; A; CD
          Reset time <= 0,3 ms; ABC; D
          復位時間 ＜＝ 100 微秒; A; CD
          msl <= 4; A; CD
          floor life >= 72 h; A; CD
          floor life >= 24 h; ABC; D
          floor life <= 24 h; B; D
          order != GRB; B; D
          order = GRB|RGB; ABC; D
          vendor ~ 范例; B; CD
          光電; A; ''
          电子 reset>1us; B; ''
          %; ''; ''
          """)
  void findsWhatSurelyMatchesAndCountsWhatCannotBeJudged(String query, String met, String open) {
    for (Partproof app : APPS) {
      assertThat(numbers(app, Search.parse(query))).isEqualTo(met);
      assertThat(numbers(app, Search.parse(query, "", "", true))).isEqualTo(open);
      assertThat(app.parts().search(Search.parse(query), 0, 1).unjudged()).isEqualTo(open.length());
    }
  }

  @ParameterizedTest
  @CsvSource({"current, BACD", "-current, ABCD", "-mpn, DCBA", "order, ACBD", "-order, BACD"})
  void sortsPartsWithoutTheValueLast(String sort, String order) {
    for (Partproof app : APPS) {
      assertThat(numbers(app, Search.parse("", "", sort, false))).isEqualTo(order);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          reset < 5 V; does not convert
          reset < soon; takes a number
          reset <; lacks a value
          < 5; needs a parameter
          rese < 5; timing.reset
          esd > 2,000; ambiguous
          order > GRB; is text
          current = 5..3; lower end
          """)
  void namesTheMistake(String query, String message) {
    assertThatThrownBy(() -> Search.parse(query))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 100)
  void aPrefixDoesNotChangeTheLimit(@ForAll @IntRange(min = 1, max = 99_999) int milliamps) {
    String amps = Figure.format(milliamps / 1000.0);
    assertThat(Search.parse("current<=" + amps + " A").conditions().get(0).criterion())
        .isEqualTo(Search.parse("current<=" + milliamps).conditions().get(0).criterion());
  }

  @Test
  void exportsNumbersAndNamesTheReadingsInDoubt() {
    List<Table> tables =
        APPS.get(1).parts().tables(Search.parse("order=GRB", "reset", "reset", false));
    assertThat(tables).extracting(Table::name).containsExactly("Parts", "Evidence", "Search");
    List<Cell> first = tables.get(0).rows().iterator().next();
    assertThat(first)
        .extracting(Cell::text)
        .containsExactly("C", "1", "", "50000", "", "", "GRB", "Reset time: ≥ 50 µs or ≥ 200 µs");
    assertThat(first.get(3).isNumber()).isTrue();
    assertThat(tables.get(1).rows()).hasSize(5);
  }

  @Test
  void seesAPartThatIsImportedAfterASearch(@TempDir Path folder) {
    Storage storage = storage(folder, PARTS);
    try (Partproof app = new Partproof(storage)) {
      app.openForServing();
      assertThat(numbers(app, Search.parse("reset<100us"))).isEqualTo("A");
      new ImportStore(storage.database())
          .record(Samples.part("AA", "1", Samples.sheet(9000)), "ann");
      assertThat(numbers(app, Search.parse("reset<100us"))).isEqualTo("AAA");
    }
  }

  @Test
  void shortlistsTheLikestPartFirstAndNeverThePartItself(@TempDir Path folder) {
    Part original = GeneratedParts.part(0);
    List<Part> parts =
        new ArrayList<>(IntStream.range(0, 12).mapToObj(GeneratedParts::part).toList());
    parts.add(Samples.part("TWIN", "1", original.sheet()));
    try (Partproof app = app(folder, parts)) {
      List<Part> shipped = app.parts().shortlist(original, 4);
      assertThat(shipped)
          .extracting(Part::mpn)
          .hasSize(4)
          .startsWith("TWIN")
          .doesNotContain(original.mpn());
      app.openForServing();
      assertThat(app.parts().shortlist(original, 4)).isEqualTo(shipped);
    }
  }

  @Test
  void hintsAtTheNearestOfManyNumbers() {
    List<String> numbers = IntStream.range(0, 5000).mapToObj(GeneratedParts::number).toList();
    assertThat(Nearest.to("gen004871x", numbers)).startsWith("GEN-004871");
  }

  private static String numbers(Partproof app, Search search) {
    return String.join(
        "", app.parts().search(search, 0, 9).map(item -> item.chosen().mpn()).items());
  }

  private static Partproof app(Path folder, List<Part> parts) {
    return new Partproof(storage(folder, parts));
  }

  private static Storage storage(Path folder, List<Part> parts) {
    return new Storage(
        TestDatabase.location(folder),
        () -> new ShippedCatalogue(parts.stream().map(Samples::record).toList()));
  }

  private static Part part(String mpn, Parameter... parameters) {
    return Samples.part(mpn, "1", new Datasheet(List.of(parameters), List.of(), List.of()));
  }

  private static Parameter text(String key, String value) {
    return Parameter.extracted(key, Reading.of(value, ROW), List.of());
  }

  private static Parameter figure(String key, Bounds bounds, Bounds... others) {
    return Parameter.extracted(
        key,
        Reading.of(bounds, ROW),
        Stream.of(others).map(other -> Reading.of(other, ROW)).toList());
  }
}

package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.render.Cell;
import partproof.render.Format;
import partproof.render.Table;

class BuyingCommandsTest {
  @TempDir Path folder;

  @Test
  void aCodeMeansOnePartOrIsAmbiguous() throws IOException {
    assertThat(run("alias", "unnamed-4020", "Led-1").out()).contains("Led-1");
    assertThat(run("alias", "ZRGB-2020C-08JBX-Z3", "LED-1").err())
        .contains("already means UNNAMED-4020");
    Path list =
        Files.writeString(
            folder.resolve("q.csv"),
            "Part,Supplier,SKU,Price (USD)\nled-1,S,7,0.1\nZRGB-2020C-08JBX-Z3,T,7,0.2\n");
    assertThat(run("import-offers", list, "--json").json().path("warnings")).hasSize(1);
    assertThat(run("show", "7").err()).contains("UNNAMED-4020 or ZRGB");
    assertThat(run("offers", "led-1", "--quantity", "1k").out()).contains("100.00 USD");
  }

  @Test
  void aListUpdatesAnOfferAndARemovalIsUndone() throws IOException {
    run(
        "offers",
        "WS2815",
        "--supplier",
        "S",
        "--currency",
        "USD",
        "--prices",
        "1: 0.3; 100: 0.2",
        "--moq",
        5,
        "--lead",
        "2 weeks");
    Path list =
        Files.writeString(folder.resolve("q.csv"), "Part,Qty,Cost\nWS2815,1000,0.1\nR-1,1,1\n");
    List<Object> args =
        List.of(
            "import-offers", list, "--supplier=S", "--currency=USD", "--map=Cost=price", "--json");
    assertThat(with(args, "--preview").json().at("/warnings/0").asText()).contains("R-1");
    assertThat(
            with(args, "--skip-unknown", "--preview", "--replace").json().at("/offers/0/changes"))
        .hasSize(5);
    assertThat(with(args, "--skip-unknown").json().at("/offers/0/changes")).hasSize(1);
    JsonNode offer = run("offers", "WS2815", "--json").json().at("/offers/0");
    assertThat(offer.path("prices")).hasSize(3);
    assertThat(List.of(offer.path("moq").asInt(), offer.path("lead_days").asInt()))
        .containsExactly(5, 14);

    String id = offer.path("id").asText();
    assertThat(run("offers", "WS2815", "--remove", id, "--json").json().path("offers")).isEmpty();
    JsonNode restored = run("offers", "WS2815", "--restore", id, "--json").json();
    assertThat(restored.path("removed")).isEmpty();
    for (String field : List.of("prices", "moq", "lead_days", "at")) {
      assertThat(restored.at("/offers/0/" + field)).isEqualTo(offer.path(field));
    }
  }

  private Run with(List<Object> args, Object... more) {
    return run(Stream.concat(args.stream(), Stream.of(more)).toArray());
  }

  @Test
  void oneBadRowStoresNothing() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("p.csv"), "Part,Length min (mm),Length max (mm)\nA-1,1,2\nA-2,3,2\n");
    assertThat(run("import-parts", table).err()).contains("line 3", "out of order");
    assertThat(run("show", "A-1").status()).isEqualTo(2);
  }

  @Test
  void aComparisonCostsAQuantityInEachCurrency() throws IOException {
    Path list =
        workbook(
            "offers.xlsx",
            List.of("Part", "Supplier", "Currency", "Quantity", "Price", "MOQ"),
            Table.row("UNNAMED-4020", "Dear", "USD", 1, 0.09, 1),
            Table.row("UNNAMED-4020", "Cheap", "USD", 100, 0.0425, 300),
            Table.row("UNNAMED-4020", "Local", "CNY", 1, 0.3, 1));
    assertThat(run("import-offers", list).err()).isEmpty();
    Path csv = folder.resolve("c.csv");
    assertThat(run("compare", "UNNAMED-4020", "WS2812B", "--quantity", 200, "--export", csv).out())
        .contains("12.75 USD (300 at 0.0425)", "Cheap", "60.00 CNY", "no offer")
        .doesNotContain("Dear");
    assertThat(Files.readString(csv)).contains("Cost of 200,cost,,USD,12.75,no offer");
    assertThat(
            run("compare", "UNNAMED-4020", "WS2812B", "--quantity", "1k", "--json")
                .json()
                .at("/costs/0/cheapest/1/total")
                .asDouble())
        .isEqualTo(42.5);
    assertThat(run("compare", "UNNAMED-4020", "WS2812B", "--quantity", 0).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "csv"})
  void anExportedSearchComesBackWithItsDoubts(String format) throws IOException {
    Path table =
        workbook(
            "parts.xlsx",
            List.of("Part", "Reset time", "Colour order", "timing.t0h", "Length max (mm)"),
            Table.row("EX-1", "80 us or 30 us", "GRB or RGB", "300 ns (implausible)", 5.05));
    assertThat(run("import-parts", table).err()).isEmpty();
    assertThat(run("import", table).status()).isEqualTo(2);
    Path export = folder.resolve("found." + format);
    run("parts", "EX-1", "--columns", "reset,order,t0h,package.length", "--export", export);
    Path other = folder.resolve("other");
    assertThat(Run.of("import-parts", export, "--data", other).out())
        .contains("≥ 80 µs or ≥ 30 µs", "GRB or RGB", "300 ns (implausible)", "≤ 5.05 mm")
        .doesNotContain("In doubt");
    assertThat(Run.of("show", "EX-1", "--data", other).out())
        .contains("Reset time is given as", "marked as implausible", "No supply range");
  }

  @Test
  void aDoubtThatCannotBeReadIsRefused() throws IOException {
    Path table =
        Files.writeString(folder.resolve("p.csv"), "Part,Length (mm),IN DOUBT\nA-1,1,ask Li\n");
    assertThat(run("import-parts", table).err()).contains("In doubt", "ask Li");
  }

  @SafeVarargs
  private Path workbook(String name, List<String> headers, List<Cell>... rows) throws IOException {
    List<List<Cell>> all = new ArrayList<>();
    for (List<Cell> row : rows) {
      all.add(row);
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      Format.named(name).write(() -> List.of(new Table("Sheet", headers, all)), out);
    }
    return folder.resolve(name);
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data"))).toArray());
  }
}

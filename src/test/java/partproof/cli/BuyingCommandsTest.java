package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    assertThat(run("import-offers", list).err()).isEmpty();
    assertThat(run("show", "7").err()).contains("UNNAMED-4020 or ZRGB");
    assertThat(run("offers", "led-1", "--quantity", "1k").out()).contains("100.00 USD");
  }

  @Test
  void oneBadRowStoresNothing() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("p.csv"), "Part,Length min (mm),Length max (mm)\nA-1,1,2\nA-2,3,2\n");
    assertThat(run("import-parts", table).err()).contains("line 3", "out of order");
    assertThat(run("show", "A-1").status()).isEqualTo(2);
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data"))).toArray());
  }
}

package partproof.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsPageTest {
  static List<String> rows() throws IOException {
    return Files.readAllLines(Path.of("docs/limits.md")).stream()
        .filter(line -> line.startsWith("|") && !line.matches(".*(Set in|---) \\|"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theFigureIsTheConstantThatItsRowNames(String row) throws ReflectiveOperationException {
    String[] cells = row.split(" ?\\| ?", -1);
    String name = cells[3].replace("`", "");
    int dot = name.lastIndexOf('.');
    Field constant =
        Class.forName("partproof." + name.substring(0, dot))
            .getDeclaredField(name.substring(dot + 1));
    constant.setAccessible(true);
    int shift = cells[2].endsWith("GB") ? 30 : cells[2].endsWith("MB") ? 20 : 0;
    assertEquals(
        Long.parseLong(cells[2].replaceAll("\\D", "")) << shift,
        constant.getLong(null) << (name.endsWith("MEGABYTES") ? 20 : 0));
  }
}

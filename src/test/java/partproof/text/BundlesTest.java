package partproof.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the English bundles against the source and the templates. */
class BundlesTest {
  /** A key that ends in a dot is the start of several, which the code completes. */
  private static final Pattern KEY = Pattern.compile("\"([a-z][a-z.]*):([a-z][\\w.-]*)\"");

  private static final Pattern CALL =
      Pattern.compile("\\b(?:Text|Message|Html)\\.of\\(\\s*\"([a-z.]+:[\\w.-]+)\"(?=\\s*[,)])");
  private static final Pattern FLAG = Pattern.compile("(?<![{\\w-])--[a-z]");

  private static final Map<String, String> ENTRIES = new TreeMap<>();
  private static final Set<String> BUNDLES = new TreeSet<>();
  private static final List<String> SOURCES = new ArrayList<>();

  @BeforeAll
  static void read() throws IOException {
    for (Path file : files("src/main/resources/partproof/text/en")) {
      String bundle = file.getFileName().toString().replace(".properties", "");
      Properties entries = new Properties();
      try (Reader in = Files.newBufferedReader(file)) {
        entries.load(in);
      }
      BUNDLES.add(bundle);
      entries.forEach((name, entry) -> ENTRIES.put(bundle + ":" + name, entry.toString()));
    }
    for (String folder : List.of("src/main/java", "web/templates")) {
      for (Path file : files(folder)) {
        SOURCES.add(Files.readString(file));
      }
    }
  }

  @Test
  void everyKeyHasAnEntryAndEveryEntryIsUsed() {
    TreeSet<String> used = new TreeSet<>();
    SOURCES.stream()
        .flatMap(source -> KEY.matcher(source).results())
        .filter(key -> BUNDLES.contains(key.group(1)))
        .forEach(key -> used.add(key.group(1) + ":" + key.group(2)));

    assertThat(used).filteredOn(key -> !key.endsWith(".") && !ENTRIES.containsKey(key)).isEmpty();
    assertThat(ENTRIES.keySet())
        .filteredOn(key -> !key.matches("(terms|options|cli.help):.*") && !used.contains(key))
        .filteredOn(
            key ->
                used.stream()
                    .noneMatch(start -> key.startsWith(start.endsWith(".") ? start : start + ".")))
        .isEmpty();
  }

  @Test
  void everyCallGivesTheArgumentsThatItsEntryTakes() {
    List<String> wrong = new ArrayList<>();
    for (String source : SOURCES) {
      for (MatchResult call : CALL.matcher(source).results().toList()) {
        String entry = ENTRIES.get(call.group(1));
        if (entry == null
            || slots(entry, 1).mapToInt(Integer::parseInt).max().orElse(-1)
                >= furtherArguments(source, call.end())) {
          wrong.add(call.group(1));
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void everyTermThatAnEntryNamesExists() {
    assertThat(ENTRIES.values().stream().flatMap(entry -> slots(entry, 5)))
        .allMatch(term -> ENTRIES.containsKey("terms:" + term));
  }

  @Test
  void onlyTheTerminalsOwnEntriesSpellOutAFlag() {
    assertThat(ENTRIES.keySet())
        .filteredOn(key -> !key.matches("(cli|terms)\\b.*") && !ENTRIES.containsKey(key + ".page"))
        .filteredOn(key -> FLAG.matcher(ENTRIES.get(key).replaceAll("<code>.*?</code>", "")).find())
        .isEmpty();
  }

  private static Stream<String> slots(String entry, int group) {
    return Wording.SLOT
        .matcher(entry)
        .results()
        .map(slot -> slot.group(group))
        .filter(Objects::nonNull);
  }

  /** Counts the commas of this call alone, up to its closing bracket. */
  private static int furtherArguments(String source, int from) {
    String code =
        source.substring(from).replaceAll("\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'", "");
    int commas = 0;
    for (int at = 0, depth = 0; depth >= 0; at++) {
      char c = code.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      commas += c == ',' && depth == 0 ? 1 : 0;
    }
    return commas;
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}

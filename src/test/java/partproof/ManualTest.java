package partproof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import partproof.app.check.Rules;
import partproof.part.DataFile;
import partproof.part.Keys;

class ManualTest {
  private static final Pattern RULE =
      Pattern.compile(
          "\"((?:bench|board|bom|capture|controller|msl|part|protocol|reflow|substitute|waiver)\\.[a-z_]+)\"");
  private static final Pattern LISTED = Pattern.compile("`(\\w+\\.\\w+)`");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  @Test
  void thePageOfRulesListsTheDeclaredOnesAndNoOther() throws IOException {
    List<String> listed =
        Files.readAllLines(Path.of("docs/rules.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .flatMap(row -> LISTED.matcher(row.split("\\|", -1)[1]).results())
            .map(found -> found.group(1))
            .toList();

    assertThat(listed).hasSameElementsAs(Rules.all());
  }

  @Test
  void everyRuleInTheCodeIsDeclared() throws IOException {
    Set<String> keys =
        DataFile.rows(Keys.class, "keys.tsv").stream()
            .map(row -> row.get(0))
            .collect(Collectors.toSet());
    Set<String> rules = new TreeSet<>();
    for (Path source : files("src/main/java", ".java")) {
      RULE.matcher(Files.readString(source))
          .results()
          .map(found -> found.group(1))
          .forEach(rules::add);
    }
    rules.removeAll(keys);
    assertThat(rules).hasSizeGreaterThan(50);
    assertThat(Rules.all()).containsAll(rules);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    pages.add(Path.of("./README.md"));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Files.readString(Path.of("README.md")))
        .contains(
            files("docs", ".md").stream().map(page -> "(docs/" + page.getFileName()).toList());
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}

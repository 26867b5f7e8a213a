package partproof.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.report.Question.Ask;
import partproof.text.Message;

/** Turns a report's unknown findings into as few questions as will settle them. */
public final class Questions {
  /** More ways to answer than this stay with their findings. */
  private static final int MOST_FIXES = 2;

  private final List<Finding> findings;
  private final Map<String, String> partsByNumber = new HashMap<>();

  /** By the finding's index. */
  private final Map<Integer, Missing> missing = new HashMap<>();

  private final Map<String, Set<String>> keysByPart = new HashMap<>();

  private Questions(Report report) {
    findings = report.findings();
    report.parts().forEach(part -> partsByNumber.putIfAbsent(part.split("@", -1)[0], part));
    for (int i = 0; i < findings.size(); i++) {
      Missing its = withPart(findings.get(i));
      if (its != null) {
        missing.put(i, its);
        if (its.isKey()) {
          keysByPart.computeIfAbsent(its.of(), part -> new TreeSet<>()).add(its.name());
        }
      }
    }
  }

  /** The one that settles the most comes first, and among equals the easiest to answer. */
  public static List<Question> of(Report report) {
    return new Questions(report).all();
  }

  private List<Question> all() {
    Map<Object, List<Integer>> byTopic = new LinkedHashMap<>();
    for (int i = 0; i < findings.size(); i++) {
      if (findings.get(i).verdict() == Verdict.UNKNOWN) {
        byTopic.computeIfAbsent(topic(i), key -> new ArrayList<>()).add(i);
      }
    }
    return byTopic.values().stream()
        .map(this::question)
        .sorted(Comparator.comparingLong(this::unwaived).reversed().thenComparing(Questions::kind))
        .toList();
  }

  /**
   * A rule that names no part means the report's only one, its subject, or the one it speaks of.
   */
  private @Nullable Missing withPart(Finding finding) {
    Missing its = finding.missing();
    if (its == null || !its.isKey() || !its.of().isEmpty()) {
      return its;
    }
    return its.belongingTo(
        partsByNumber.size() == 1
            ? partsByNumber.values().iterator().next()
            : Optional.ofNullable(partsByNumber.get(finding.subject()))
                .orElseGet(() -> spokenOf(finding)));
  }

  private String spokenOf(Finding finding) {
    List<String> named =
        Stream.of(finding.message().text().split("[,.:;]?(?:\\s+|$)"))
            .map(partsByNumber::get)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return named.size() == 1 ? named.get(0) : "";
  }

  /** Findings with equal topics share a question. So do sheets that lack the very same keys. */
  private Object topic(int index) {
    Missing its = missing.get(index);
    if (its == null) {
      // As in the reports of early releases.
      Finding finding = findings.get(index);
      return (finding.fix().isEmpty() ? finding.message() : finding.fix()).text();
    }
    return switch (its.kind()) {
      case VALUE, READING -> Objects.requireNonNull(keysByPart.get(its.of()));
      case SHEET, MEASUREMENT -> its.kind();
      case OPTION, INPUT -> new Missing(its.kind(), its.name());
    };
  }

  private Question question(List<Integer> waiting) {
    Map<Missing, Ask> asks = new LinkedHashMap<>();
    for (int index : waiting) {
      Missing its = missing.get(index);
      if (its != null) {
        asks.merge(its.passedBy(null), new Ask(its, index), Questions::both);
      }
    }
    List<Finding> all = waiting.stream().map(findings::get).toList();
    List<Ask> each = List.copyOf(asks.values());
    return new Question(QuestionText.of(each, all), each, waiting, fix(all));
  }

  private static Ask both(Ask first, Ask next) {
    Passing one = first.missing().passing();
    Passing other = next.missing().passing();
    return new Ask(
        first.missing().passedBy(one == null ? other : other == null ? one : one.and(other)),
        first.finding());
  }

  private static Message fix(List<Finding> waiting) {
    Collection<Message> fixes =
        waiting.stream()
            .map(Finding::fix)
            .filter(fix -> !fix.isEmpty())
            .collect(
                Collectors.toMap(
                    Message::text, fix -> fix, (first, next) -> first, LinkedHashMap::new))
            .values();
    return Message.sentences(
        fixes.stream().limit(fixes.size() > MOST_FIXES ? 1 : MOST_FIXES).toList());
  }

  private long unwaived(Question question) {
    return question.findings().stream().filter(i -> findings.get(i).waiver() == null).count();
  }

  /** The kinds are declared from the easiest to supply. */
  private static Missing.Kind kind(Question question) {
    return question.asks().isEmpty() ? Missing.Kind.INPUT : question.asks().get(0).missing().kind();
  }
}

package partproof.sourcing.choice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Part;
import partproof.report.Verdict;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.Money;
import partproof.text.Message;

/** A choice as JSON. */
public final class ChoiceJson {
  record Whole(
      Verdict verdict,
      Message decision,
      @Nullable String recommended,
      @Nullable Priced inUse,
      List<Ranked> candidates,
      List<String> notes) {}

  record Priced(String part, BuyingJson.@Nullable Quote cost, @Nullable Money total) {}

  record Ranked(
      String part,
      String outcome,
      boolean fits,
      BuyingJson.@Nullable Quote cost,
      @Nullable Money total,
      List<Said> points,
      Candidate.@Nullable Settings settings) {}

  record Said(String area, @Nullable String rule, Message message) {}

  private ChoiceJson() {}

  public static ObjectNode write(Choice choice) {
    Part original = choice.original();
    return Json.tree(
        new Whole(
            choice.verdict(),
            choice.decision(),
            choice.recommended().map(best -> best.part().orderedReference()).orElse(null),
            original == null ? null : priced(choice, original),
            choice.ranked().stream().map(each -> ranked(choice, each)).toList(),
            Stream.concat(
                    choice.notes().stream().map(Message::text),
                    Stream.ofNullable(choice.costs()).flatMap(costs -> costs.notes().stream()))
                .toList()));
  }

  private static Priced priced(Choice choice, Part part) {
    return new Priced(
        part.orderedReference(),
        choice.cost(part).map(BuyingJson.Quote::of).orElse(null),
        choice.total(part).map(Money::rounded).orElse(null));
  }

  private static Ranked ranked(Choice choice, Candidate candidate) {
    Priced priced = priced(choice, candidate.part());
    return new Ranked(
        priced.part(),
        id(candidate.outcome()),
        candidate.surelyFits(),
        priced.cost(),
        priced.total(),
        candidate.points().stream()
            .map(p -> new Said(id(p.area()), p.rule().isEmpty() ? null : p.rule(), p.text()))
            .toList(),
        candidate.settings());
  }

  private static String id(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}

package partproof.pixel.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import partproof.board.rules.Findings;
import partproof.pixel.board.circuit.Chain;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Outputs against chains. No file says which pin is which chain, so their lengths pair them. */
final class PixelCountRule {
  static final String RULE = "board.pixel_count";

  private final Map<Integer, List<Chain>> driven = new TreeMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Takes each output's count; 0 where the file does not give it. */
  PixelCountRule(List<Integer> counts, List<Chain> chains) {
    // A branch repeats its parent's pixels.
    List<Chain> left =
        new ArrayList<>(
            chains.stream().filter(chain -> chain.start() == Chain.Start.OUTSIDE).toList());
    List<Integer> open = new ArrayList<>();
    for (int output = 1; output <= counts.size(); output++) {
      int count = counts.get(output - 1);
      Optional<Chain> same =
          left.stream().filter(chain -> chain.pixels().size() == count).findFirst();
      if (same.isPresent()) {
        left.remove(same.get());
        driven.put(output, List.of(same.get()));
        add(
            output,
            Verdict.PASS,
            Message.of("pixel.board:pixel_count_rule.same", count, head(same.get())),
            Message.NONE);
      } else {
        open.add(output);
      }
    }
    Message rest =
        Message.list(
            left.stream()
                .map(
                    chain ->
                        Message.of(
                            "pixel.board:pixel_count_rule.chain",
                            chain.pixels().size(),
                            head(chain)))
                .toList());
    for (int output : open) {
      int count = counts.get(output - 1);
      int total = left.stream().mapToInt(chain -> chain.pixels().size()).sum();
      boolean paired = open.size() == 1 && !left.isEmpty() && (left.size() == 1 || count == total);
      if (paired) {
        driven.put(output, left);
      }
      if (count == 0) {
        findings.add(
            finding(
                    output,
                    Verdict.UNKNOWN,
                    Message.of("pixel.board:pixel_count_rule.no_count"),
                    Message.of("pixel.board:pixel_count_rule.give_pixels"))
                .lacking(Missing.Kind.OPTION, "pixels"));
      } else if (left.isEmpty()) {
        add(
            output,
            Verdict.WARN,
            Message.of("pixel.board:pixel_count_rule.no_chain_left", count),
            Message.of("pixel.board:pixel_count_rule.remove_output_unless_drives"));
      } else if (!paired) {
        findings.add(
            finding(
                    output,
                    Verdict.UNKNOWN,
                    Message.of("pixel.board:pixel_count_rule.unpaired", count, rest),
                    Message.of("pixel.board:pixel_count_rule.set_length_chain_drives"))
                .lacking(Missing.Kind.INPUT, "chain"));
      } else {
        compare(output, count, total, rest);
      }
    }
    if (open.isEmpty() && !left.isEmpty() && !counts.isEmpty()) {
      findings.add(
          Finding.of(
                  RULE,
                  Findings.WHOLE_BOARD,
                  Verdict.WARN,
                  Message.of("pixel.board:pixel_count_rule.no_output_left", rest))
              .withFix(Message.of("pixel.board:pixel_count_rule.add_output_each_unless"))
              .withRefs(designators(left)));
    }
  }

  List<Finding> findings() {
    return findings;
  }

  /** The chains that an output is taken to drive; none if that is not known. */
  List<Chain> drivenBy(int output) {
    return driven.getOrDefault(output, List.of());
  }

  private void compare(int output, int count, int total, Message chains) {
    if (count == total) {
      add(
          output,
          Verdict.PASS,
          Message.of("pixel.board:pixel_count_rule.same_together", count, chains),
          Message.NONE);
    } else if (count < total) {
      add(
          output,
          Verdict.FAIL,
          Message.of("pixel.board:pixel_count_rule.too_few", count, chains, total - count),
          Message.of("pixel.board:pixel_count_rule.set_count", total));
    } else {
      add(
          output,
          Verdict.WARN,
          Message.of("pixel.board:pixel_count_rule.too_many", count, chains),
          Message.of("pixel.board:pixel_count_rule.set_count_unless_chain", total));
    }
  }

  private void add(int output, Verdict verdict, Message message, Message fix) {
    findings.add(finding(output, verdict, message, fix));
  }

  private Finding finding(int output, Verdict verdict, Message message, Message fix) {
    return Finding.of(RULE, "output " + output, verdict, message)
        .withFix(fix)
        .withRefs(designators(drivenBy(output)))
        .breaks();
  }

  private static List<String> designators(List<Chain> chains) {
    return chains.stream()
        .flatMap(chain -> chain.pixels().stream())
        .map(pixel -> pixel.component().designator())
        .toList();
  }

  private static String head(Chain chain) {
    return chain.first().component().reference();
  }
}

package partproof.pixel.board;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import partproof.board.rules.Findings;
import partproof.board.signal.Gpio;
import partproof.board.signal.Routes;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Outputs against chains, paired by their pins where both files name them, else by length. */
final class PixelCountRule {
  static final String RULE = "board.pixel_count";

  private final Map<Integer, List<Chain>> driven = new TreeMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private final IdentityHashMap<Chain, String> pins = new IdentityHashMap<>();

  /**
   * One output.
   *
   * @param count 0 where the file does not give it
   * @param pin empty likewise
   */
  record Sent(int count, String pin) {}

  PixelCountRule(List<Sent> outputs, PixelCircuit circuit) {
    List<Chain> chains = circuit.chains();
    Routes routes = new Routes(circuit);
    chains.stream()
        .filter(Chain::isFed)
        .forEach(chain -> pins.put(chain, routes.controllerPin(routes.of(chain.feeders()))));
    // A branch repeats its parent's pixels.
    List<Chain> left =
        new ArrayList<>(
            chains.stream().filter(chain -> chain.start() == Chain.Start.OUTSIDE).toList());
    List<Integer> open = new ArrayList<>();
    for (int output = 1; output <= outputs.size(); output++) {
      Sent sent = outputs.get(output - 1);
      int count = sent.count;
      Optional<Chain> same =
          reached(sent, left).stream().filter(chain -> chain.pixels().size() == count).findFirst();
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
    for (int output : open) {
      Sent sent = outputs.get(output - 1);
      int count = sent.count;
      List<Chain> reached = reached(sent, left);
      if (reached.isEmpty() && !left.isEmpty()) {
        otherPin(output, sent, left);
        continue;
      }
      boolean alone =
          open.size() == 1 || reached.stream().allMatch(chain -> Gpio.same(sent.pin, pin(chain)));
      List<Chain> own = open.size() == 1 && count == total(left) ? left : reached;
      Message rest = described(own);
      int total = total(own);
      boolean paired = alone && !own.isEmpty() && (own.size() == 1 || count == total);
      if (paired) {
        driven.put(output, own);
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
    if (open.isEmpty() && !left.isEmpty() && !outputs.isEmpty()) {
      findings.add(
          Finding.of(
                  RULE,
                  Findings.WHOLE_BOARD,
                  Verdict.WARN,
                  Message.of("pixel.board:pixel_count_rule.no_output_left", described(left)))
              .withFix(Message.of("pixel.board:pixel_count_rule.add_output_each_unless"))
              .withRefs(designators(left)));
    }
  }

  /** The chains on an output's pin; if there are none, those that could be on it. */
  private List<Chain> reached(Sent sent, List<Chain> chains) {
    List<Chain> onPin = chains.stream().filter(chain -> Gpio.same(sent.pin, pin(chain))).toList();
    return onPin.isEmpty()
        ? chains.stream().filter(chain -> !Gpio.differ(sent.pin, pin(chain))).toList()
        : onPin;
  }

  private String pin(Chain chain) {
    return pins.getOrDefault(chain, "");
  }

  private void otherPin(int output, Sent sent, List<Chain> chains) {
    Message wired = Message.either(chains.stream().map(this::pin).distinct().toList());
    findings.add(
        finding(
                output,
                Verdict.WARN,
                Message.of("pixel.board:pixel_count_rule.sends_pin_but_board", sent.pin, wired),
                Message.of("pixel.board:pixel_count_rule.set_output_pin_unless", wired))
            .withRefs(designators(chains)));
  }

  private static int total(List<Chain> chains) {
    return chains.stream().mapToInt(chain -> chain.pixels().size()).sum();
  }

  private static Message described(List<Chain> chains) {
    return Message.list(
        chains.stream()
            .map(
                chain ->
                    Message.of(
                        "pixel.board:pixel_count_rule.chain", chain.pixels().size(), head(chain)))
            .toList());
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

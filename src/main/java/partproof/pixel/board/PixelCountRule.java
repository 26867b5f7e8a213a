package partproof.pixel.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import partproof.pixel.board.circuit.Chain;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Outputs against chains. No file says which pin is which chain, so their lengths pair them. */
final class PixelCountRule {
  private static final String RULE = "board.pixel_count";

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
            "It sends "
                + count
                + " pixels, as many as the chain from "
                + head(same.get())
                + " has.",
            "");
      } else {
        open.add(output);
      }
    }
    String rest =
        left.stream()
            .map(chain -> chain.pixels().size() + " from " + head(chain))
            .collect(Collectors.joining(", "));
    for (int output : open) {
      int count = counts.get(output - 1);
      int total = left.stream().mapToInt(chain -> chain.pixels().size()).sum();
      boolean paired = open.size() == 1 && !left.isEmpty() && (left.size() == 1 || count == total);
      if (paired) {
        driven.put(output, left);
      }
      if (count == 0) {
        add(
            output,
            Verdict.UNKNOWN,
            "The file does not give its number of pixels.",
            "Give it with --pixels.");
      } else if (left.isEmpty()) {
        add(
            output,
            Verdict.WARN,
            "It sends " + count + " pixels, and no chain of this board is left for it.",
            "Remove the output, unless it drives pixels elsewhere.");
      } else if (!paired) {
        add(
            output,
            Verdict.UNKNOWN,
            "It sends " + count + " pixels, and no chain has that many: " + rest + ".",
            "Set it to the length of the chain that it drives.");
      } else {
        compare(output, count, total, rest);
      }
    }
    if (open.isEmpty() && !left.isEmpty() && !counts.isEmpty()) {
      findings.add(
          Finding.of(
                  RULE,
                  "the board",
                  Verdict.WARN,
                  "No output is left for these chains: " + rest + ".")
              .withFix(
                  "Add an output for each, unless they share one or have another controller."));
    }
  }

  List<Finding> findings() {
    return findings;
  }

  /** The chains that an output is taken to drive; none if that is not known. */
  List<Chain> drivenBy(int output) {
    return driven.getOrDefault(output, List.of());
  }

  private void compare(int output, int count, int total, String chains) {
    String sends = "It sends " + count + " pixels, and the board has " + chains;
    if (count == total) {
      add(output, Verdict.PASS, sends + ": as many together.", "");
    } else if (count < total) {
      add(
          output,
          Verdict.FAIL,
          sends + ", so the last " + (total - count) + " would stay dark.",
          "Set the count to " + total + ".");
    } else {
      add(
          output,
          Verdict.WARN,
          sends + ".",
          "Set the count to " + total + ", unless the chain goes on beyond this board.");
    }
  }

  private void add(int output, Verdict verdict, String message, String fix) {
    findings.add(Finding.of(RULE, "output " + output, verdict, message).withFix(fix).breaks());
  }

  private static String head(Chain chain) {
    return chain.first().component().reference();
  }
}

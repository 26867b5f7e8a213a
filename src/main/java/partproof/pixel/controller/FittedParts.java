package partproof.pixel.controller;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.part.Revisions;
import partproof.text.Text;

/** Which part is on which output. Outputs count from 1; 0 stands for all that have no other. */
public final class FittedParts {
  private static final Pattern NUMBERED = Pattern.compile("\\s*(\\d{1,3})\\s*=(.*)");

  private final Map<Integer, Revisions> byOutput = new TreeMap<>();
  private final Map<Integer, BitSet> places = new TreeMap<>();

  private FittedParts() {}

  /** From names such as {@code WS2812B} and {@code 2=WS2815}. Blank ones are left out. */
  public static FittedParts named(List<String> names, Function<String, Revisions> find) {
    FittedParts parts = new FittedParts();
    for (String name : names.stream().filter(text -> !text.isBlank()).toList()) {
      Matcher numbered = NUMBERED.matcher(name);
      int output = numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
      if (parts.byOutput.put(
              output, find.apply((numbered.matches() ? numbered.group(2) : name).strip()))
          != null) {
        throw new BadInputException(
            output == 0
                ? Text.of("controller:fitted_parts.two_parts_named_all")
                : Text.of("controller:fitted_parts.two_parts_named_output", output));
      }
    }
    return parts;
  }

  /** Says where along an output its part is, from 0, for a chain that mixes parts. */
  public void place(int output, BitSet along) {
    places.put(output, along);
  }

  /** Empty if the part is all along the output. */
  BitSet places(int output) {
    return places.getOrDefault(output, new BitSet());
  }

  /** Each part once. */
  public List<Revisions> all() {
    return byOutput.values().stream().distinct().toList();
  }

  public Optional<Revisions> on(int output) {
    return Optional.ofNullable(byOutput.getOrDefault(output, byOutput.get(0)));
  }

  void requireWithin(int outputs) {
    int highest = byOutput.keySet().stream().max(Integer::compare).orElse(0);
    if (highest > outputs) {
      throw new BadInputException(
          Text.of("controller:fitted_parts.part_named_output_but", highest, outputs));
    }
  }
}

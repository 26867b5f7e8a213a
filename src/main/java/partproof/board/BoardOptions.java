package partproof.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.quantity.Amount;
import partproof.text.Text;

/**
 * What a board's file cannot say.
 *
 * @param rails volts by net name, as a person typed the name
 */
public record BoardOptions(Map<String, Double> rails) {
  /** From texts such as {@code VLED=5} and {@code VCC=3.3 V}. Blank ones are left out. */
  public static BoardOptions parse(List<String> typed) {
    Map<String, Double> rails = new LinkedHashMap<>();
    for (String rail : typed.stream().filter(text -> !text.isBlank()).toList()) {
      int sign = rail.lastIndexOf('=');
      Optional<Double> volts =
          sign < 1 ? Optional.empty() : volts(rail.substring(sign + 1).strip());
      rails.put(
          rail.substring(0, Math.max(0, sign)).strip(),
          volts.orElseThrow(
              () ->
                  new BadInputException(
                      Text.of("board:board_options.rail_given_net_volts", rail))));
    }
    return new BoardOptions(rails);
  }

  private static Optional<Double> volts(String text) {
    return Amount.positive(text.replaceFirst("^[-+]", ""), "V")
        .map(volts -> text.startsWith("-") ? -volts : volts);
  }
}

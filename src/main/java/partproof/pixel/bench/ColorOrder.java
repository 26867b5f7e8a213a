package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import partproof.text.Text;

/** DOUT cannot show which byte is which colour, so each is lit in turn and a person looks. */
final class ColorOrder {
  /** An eighth of full scale: plain to see, and under 3 mA. */
  static final byte DIM = 0x20;

  private static final List<String> COLORS = List.of("red", "green", "blue", "white");
  private static final List<String> CHOICES =
      Stream.concat(COLORS.stream(), Stream.of("dark or mixed")).toList();

  private ColorOrder() {}

  /** The answer of someone who sees the colours with these letters lit. */
  static String choice(String letters) {
    return COLORS.stream()
        .filter(color -> color.substring(0, 1).equalsIgnoreCase(letters))
        .findFirst()
        .orElse(CHOICES.get(COLORS.size()));
  }

  /** Empty if nobody looks. {@code show} takes the first pixel's bytes. */
  static String find(Consumer<byte[]> show, int bytesPerPixel, Operator operator) {
    StringBuilder order = new StringBuilder();
    for (int lit = 0; lit < bytesPerPixel; lit++) {
      operator.progress(Text.of("bench:color_order.finding_colour_order"), lit, bytesPerPixel);
      byte[] pixel = new byte[bytesPerPixel];
      pixel[lit] = DIM;
      show.accept(pixel);
      Optional<String> seen =
          operator.ask(
              Text.of("bench:color_order.byte_lit_what_colour", lit + 1, bytesPerPixel), CHOICES);
      if (seen.isEmpty()) {
        order.setLength(0);
        break;
      }
      order.append(COLORS.contains(seen.get()) ? Character.toUpperCase(seen.get().charAt(0)) : '?');
    }
    show.accept(new byte[bytesPerPixel]);
    return order.toString();
  }
}

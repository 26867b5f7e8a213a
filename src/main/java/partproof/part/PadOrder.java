package partproof.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Pin.Role;

/**
 * Which pad is where on an LED that has as many on each of two opposite sides.
 *
 * @param roles anticlockwise as seen from the lens, from the start of either side
 */
public record PadOrder(List<Role> roles) {
  private static final String ROLE =
      Stream.of(Role.values()).map(Role::name).collect(Collectors.joining("|", "(?:", ")"));
  private static final Pattern SIDE = Pattern.compile("%s(?: %s){1,3}".formatted(ROLE, ROLE));
  private static final PadOrder CORNERS_DOUT =
      new PadOrder(List.of(Role.VDD, Role.DOUT, Role.GND, Role.DIN));
  private static final PadOrder CORNERS_DIN =
      new PadOrder(List.of(Role.DIN, Role.VDD, Role.DOUT, Role.GND));

  /** Half a turn of the part changes nothing, so the side with ground always comes last. */
  public PadOrder {
    List<Role> turned = new ArrayList<>(roles);
    Collections.rotate(turned, roles.size() / 2);
    int later = turned.indexOf(Role.GND) - roles.indexOf(Role.GND);
    roles =
        List.copyOf(
            later > 0 || (later == 0 && turned.toString().compareTo(roles.toString()) < 0)
                ? turned
                : roles);
  }

  /** From the part's {@code package.pads}, else its family's. */
  public static Optional<PadOrder> of(Part part) {
    return part.sheet()
        .value(Key.PACKAGE_PADS)
        .flatMap(PadOrder::labelled)
        .or(
            () ->
                Stream.of(CORNERS_DOUT, CORNERS_DIN)
                    .filter(order -> order.layout().equals(PadLayout.of(part)))
                    .findFirst());
  }

  /** The part's pads in words, whether they have a usual layout or not; empty if not known. */
  public static Optional<String> describe(Part part) {
    return PadLayout.of(part).map(PadLayout::description).or(() -> of(part).map(PadOrder::sides));
  }

  /** From a text such as {@code VDD DOUT; GND DIN}. */
  public static Optional<PadOrder> labelled(String label) {
    List<List<Role>> sides = new ArrayList<>();
    for (String side : label.toUpperCase(Locale.ROOT).split("[;/]", -1)) {
      String plain = side.replaceAll("[\\s,]+", " ").strip();
      if (!SIDE.matcher(plain).matches()) {
        return Optional.empty();
      }
      sides.add(Stream.of(plain.split(" ")).map(Role::valueOf).toList());
    }
    return sides.size() == 2 && sides.get(0).size() == sides.get(1).size()
        ? Optional.of(new PadOrder(sides.stream().flatMap(List::stream).toList()))
        : Optional.empty();
  }

  /** As seen from below. */
  public PadOrder mirrored() {
    List<Role> backwards = new ArrayList<>(roles);
    Collections.reverse(backwards);
    return new PadOrder(backwards);
  }

  /** Empty unless it is one of the usual layouts of four corners. */
  public Optional<PadLayout> layout() {
    return equals(CORNERS_DOUT)
        ? Optional.of(PadLayout.CORNERS_DOUT)
        : equals(CORNERS_DIN) ? Optional.of(PadLayout.CORNERS_DIN) : Optional.empty();
  }

  /** As {@code package.pads} holds it. */
  public String label() {
    return layout().map(PadLayout::label).orElseGet(this::sides);
  }

  /** One side, a semicolon, and the other. */
  public String sides() {
    List<String> names = roles.stream().map(Role::name).toList();
    int half = names.size() / 2;
    return String.join(" ", names.subList(0, half))
        + "; "
        + String.join(" ", names.subList(half, names.size()));
  }
}

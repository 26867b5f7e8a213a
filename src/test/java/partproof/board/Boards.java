package partproof.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.board.circuit.Identities;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.pixel.board.PixelBoardCheck;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** Boards written in a line for each component. */
public final class Boards {
  /** VDD, DOUT, GND and DIN as a 5050 lies on the front. */
  public static final String CORNERS =
      "1=%s@-2.45,-1.6 2=%s@-2.45,1.6 3=%s@2.45,1.6 4=%s@2.45,-1.6";

  private final List<Component> components = new ArrayList<>();
  private final Map<String, Revisions> catalogue = new HashMap<>();

  /**
   * Pads are "name=net", then ":function" and "@x,y" if wanted. A leading "dnp", "back", "drilled"
   * or "window" is a flag.
   */
  public Boards add(String reference, String value, String footprint, String pads) {
    List<String> words = List.of(pads.split(" ", -1));
    Side side = words.contains("back") ? Side.BACK : Side.FRONT;
    Side ofPads = words.contains("drilled") ? Side.BOTH : side;
    List<Pad> list = new ArrayList<>();
    for (String word : words.stream().filter(each -> each.contains("=")).toList()) {
      String[] padAndPlace = word.split("@", -1);
      String[] cells = (padAndPlace[0] + ":").split("[=:]", -1);
      double[] at =
          padAndPlace.length == 1
              ? null
              : Stream.of(padAndPlace[1].split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      list.add(
          at == null
              ? Pad.of(cells[0], cells[1], cells[2])
              : new Pad(cells[0], cells[1], cells[2], new Point(at[0], at[1]), 1, 1, ofPads));
    }
    components.add(
        new Component(
            components.size(),
            reference,
            1
                + (int)
                    components.stream()
                        .filter(other -> other.reference().equals(reference))
                        .count(),
            value,
            footprint,
            List.of(),
            list,
            side,
            words.contains("window"),
            !words.contains("dnp"),
            components.size() + 1));
    return this;
  }

  /** A header with +5V, GND and the net IN. */
  public Boards fed() {
    return add("J1", "Conn_01x03", "PinHeader_1x03", "1=+5V 2=IN 3=GND");
  }

  /** Pins are listed from 1; the values are as {@link TestParts} takes them. */
  public Boards knowing(String mpn, String pins, String... values) {
    List<Role> roles = Stream.of(pins.split(" ", -1)).map(Role::valueOf).toList();
    Stream<String> numbered =
        IntStream.range(0, roles.size()).mapToObj(i -> "pin." + (i + 1) + "=" + roles.get(i));
    catalogue.put(
        mpn,
        new Revisions(
            TestParts.part(
                mpn, "A", Stream.concat(numbered, Stream.of(values)).toArray(String[]::new)),
            List.of()));
    return this;
  }

  public Boards knowing(Part part) {
    catalogue.put(part.number(), new Revisions(part, List.of()));
    return this;
  }

  public Board board() {
    return new Board("test.kicad_pcb", "KiCad board", components, List.of());
  }

  /** An option is a choice of part, or "rail NET=VOLTS". */
  public PixelBoardCheck check(String... options) {
    List<String> parts = Stream.of(options).filter(option -> !option.startsWith("rail ")).toList();
    List<String> rails =
        Stream.of(options)
            .filter(option -> option.startsWith("rail "))
            .map(option -> option.substring(5))
            .toList();
    return PixelBoardCheck.run(
        board(),
        new Identities(text -> Optional.ofNullable(catalogue.get(text)), parts, catalogue::get),
        BoardOptions.parse(rails));
  }

  /** The rule's worst finding, as its verdict, keys and values: "fail: no_source supply VLED". */
  public String says(String rule, String... options) {
    Finding worst =
        Readings.worst(
            check(options).report().findings().stream()
                .filter(finding -> finding.rule().equals("board." + rule))
                .toList());
    assertThat(worst.missing() != null)
        .as("says what it lacks")
        .isEqualTo(worst.verdict() == Verdict.UNKNOWN);
    return worst.verdict().label()
        + ": "
        + outline(worst.message()).collect(Collectors.joining(" "));
  }

  private static Stream<String> outline(Message message) {
    if (message instanceof Message.Keyed keyed) {
      return Stream.concat(
          Stream.of(keyed.key().replaceFirst(".*[.:]", "")),
          keyed.arguments().stream().flatMap(Boards::outline));
    }
    if (message instanceof Message.Joined joined) {
      return joined.parts().stream().flatMap(Boards::outline);
    }
    return message instanceof Message.Variant variant
        ? outline(variant.message())
        : Stream.of(message.text());
  }
}

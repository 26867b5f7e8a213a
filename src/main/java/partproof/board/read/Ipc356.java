package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.board.model.Board;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.input.BadInputException;
import partproof.text.Text;

/** A bare-board test netlist in IPC-D-356: fixed columns, with no values and no footprints. */
final class Ipc356 {
  private static final Pattern SIGN =
      Pattern.compile("(?m)^(P +(JOB|CODE|UNITS)\\b|3[12]7.{30,40}X[-+ \\d]{7}Y)|^C .*IPC-?D?-356");
  private static final Pattern FEATURE =
      Pattern.compile(
          "M? *+(?:D(?<drill>[ \\d]{4})(?<plating>[PU])?)? *+[PU]?(?:A(?<access>[ \\d]\\d))? *+"
              + "X(?<x>[-+ ]*+\\d++) *+Y(?<y>[-+ ]*+\\d++) *+"
              + "(?:X(?<width> *+\\d++))? *+(?:Y(?<height> *+\\d++))? *+(?:R(?<angle> *+\\d++))?");
  private static final Pattern LONG_NAME = Pattern.compile("P +NNAME *+(\\S++) +(.+)");
  private static final Pattern KICAD_HEADER = Pattern.compile("P +(arrayDim|DIM) +N");
  private static final int REFERENCE_WIDTH = 6;
  private static final double INCH_UNIT = 0.00254;

  private final BoardBuilder board = new BoardBuilder();
  private final Map<String, String> longNames = new HashMap<>();
  private final Map<String, BoardBuilder.Placed> byReference = new HashMap<>();
  private final List<BoardBuilder.Placed> components = new ArrayList<>();
  private double unit = INCH_UNIT;

  /** KiCad writes one footprint after another; most other editors write net after net. */
  private boolean byFootprint;

  private Ipc356() {}

  static boolean recognises(String head) {
    return SIGN.matcher(head).find();
  }

  static Board read(String file, String text) {
    if (text.lines().count() > Place.MAX_ITEMS) {
      throw BadInputException.overLimit(file, Place.MAX_ITEMS, Text.of("board.read:ipc356.lines"));
    }
    List<String> lines = text.lines().map(String::strip).toList();
    int end = 0;
    while (end < lines.size() && !lines.get(end).startsWith("999")) {
      end++;
    }
    if (end == lines.size()) {
      throw new Place(file, end).cutOff();
    }
    Ipc356 reader = new Ipc356();
    for (int i = 0; i < end; i++) {
      reader.line(lines.get(i), new Place(file, i + 1));
    }
    for (BoardBuilder.Placed one : reader.components) {
      reader.board.add(
          new BoardBuilder.Placed(
              one.reference(), "", "", one.fields(), one.pads(), side(one.pads()), one.line()));
    }
    return reader.board.build(file, "IPC-D-356 netlist");
  }

  private void line(String line, Place place) {
    if (line.startsWith("P ")) {
      parameter(line);
    } else if (line.startsWith("317") || line.startsWith("327") || line.startsWith("367")) {
      feature(line, place);
    }
  }

  private void parameter(String line) {
    Matcher name = LONG_NAME.matcher(line);
    if (name.matches()) {
      longNames.put("NNAME" + name.group(1), name.group(2));
      longNames.put(name.group(1), name.group(2));
    } else if (line.matches("P +UNITS.*")) {
      unit = line.matches("P +UNITS +(SI|CUST *1).*") ? 0.001 : INCH_UNIT;
    }
    byFootprint |= KICAD_HEADER.matcher(line).matches();
  }

  private void feature(String line, Place place) {
    Matcher feature = FEATURE.matcher(line);
    if (line.length() < 32 || !feature.region(31, line.length()).lookingAt()) {
      throw place.bad(Text.of("board.read:ipc356.record_does_not_keep"));
    }
    Point at = new Point(number(feature, "x", place) * unit, -number(feature, "y", place) * unit);
    String name = line.substring(3, 17).strip();
    String net = name.equals("N/C") ? "" : longNames.getOrDefault(name, name);
    String reference = line.substring(20, 26).strip();
    String pin = line.substring(27, 31).strip();
    if ((line.startsWith("367") && !"P".equals(feature.group("plating")))
        || ("U".equals(feature.group("plating")) && net.isEmpty())) {
      board.hole(at, number(feature, "drill", place) * unit);
    } else if (!reference.equals("VIA") && !(reference.isEmpty() && pin.isEmpty())) {
      double width = number(feature, "width", place) * unit;
      double height = number(feature, "height", place) * unit;
      Box box =
          height == 0
              ? Box.around(at, width, width, 0)
              : Box.around(at, width, height, number(feature, "angle", place));
      double access = number(feature, "access", place);
      Side side = access == 0 ? Side.BOTH : access == 1 ? Side.FRONT : Side.BACK;
      add(
          reference,
          box.pad(pin, net, "", number(feature, "drill", place) > 0 ? Side.BOTH : side),
          place);
    }
  }

  private void add(String reference, Pad pad, Place place) {
    BoardBuilder.Placed owner = byReference.get(reference);
    if (owner == null || (byFootprint && startsAnother(owner, pad))) {
      owner =
          new BoardBuilder.Placed(
              reference, "", "", new Fields(), new ArrayList<>(), Side.UNKNOWN, place.line());
      byReference.put(reference, owner);
      components.add(owner);
    } else if (!byFootprint && isMerged(owner, pad)) {
      throw place.bad(
          Text.of("board.read:ipc356.several_components_share_reference", Place.quoted(reference)));
    }
    owner.pads().add(pad);
  }

  /** A reference that fills its column may be cut, and then stands for several components. */
  private boolean startsAnother(BoardBuilder.Placed owner, Pad pad) {
    Pad first = owner.pads().get(0);
    Pad last = owner.pads().get(owner.pads().size() - 1);
    return components.get(components.size() - 1).line() != owner.line()
        || (owner.reference().length() == REFERENCE_WIDTH
            && first.name().equals(pad.name())
            && first.side() == pad.side()
            && !last.name().equals(pad.name()));
  }

  private static boolean isMerged(BoardBuilder.Placed owner, Pad pad) {
    return owner.reference().length() == REFERENCE_WIDTH
        && !pad.name().isEmpty()
        && !pad.net().isEmpty()
        && owner.pads().stream()
            .filter(other -> other.name().equals(pad.name()) && !other.net().isEmpty())
            .anyMatch(other -> !other.net().equals(pad.net()));
  }

  /** The file says where pads are, not components. */
  private static Side side(List<Pad> pads) {
    List<Side> sides = pads.stream().map(Pad::side).filter(s -> s != Side.BOTH).distinct().toList();
    return sides.size() == 1 ? sides.get(0) : Side.UNKNOWN;
  }

  private static double number(Matcher feature, String group, Place place) {
    String digits = feature.group(group);
    return digits == null || digits.isBlank() ? 0 : place.number(digits.replace(" ", ""));
  }
}

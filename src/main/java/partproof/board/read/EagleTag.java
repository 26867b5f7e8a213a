package partproof.board.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import partproof.board.model.Point;
import partproof.input.BadInputException;
import partproof.text.Text;

/** An element of an Eagle file. */
record EagleTag(String name, Map<String, String> attributes, List<EagleTag> children, Place place) {
  private static final int MAX_ELEMENTS = 500_000;
  private static final Set<String> SHAPES = Set.of("wire", "circle", "rectangle", "polygon");

  /** Dimension and Milling. */
  private static final Set<String> EDGE_LAYERS = Set.of("20", "46");

  /** The root. Shapes are kept only where they cut the board. */
  static EagleTag parse(String file, String xml) {
    Deque<EagleTag> open = new ArrayDeque<>();
    EagleTag document = new EagleTag("", Map.of(), new ArrayList<>(), new Place(file, 1));
    open.push(document);
    int held = 0;
    try {
      XMLStreamReader reader = Xml.reader(xml);
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          EagleTag tag = opened(file, reader);
          if (open.size() > Place.MAX_DEPTH) {
            throw tag.place.tooDeep();
          }
          if (!SHAPES.contains(tag.name) || EDGE_LAYERS.contains(tag.text("layer"))) {
            if (++held > MAX_ELEMENTS) {
              throw BadInputException.overLimit(
                  file, MAX_ELEMENTS, Text.of("board.read:eagle_tag.elements"));
            }
            open.element().children.add(tag);
          }
          open.push(tag);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        }
      }
    } catch (XMLStreamException e) {
      throw Xml.refusal(file, xml, "eagle", e);
    }
    return document.children.get(0);
  }

  private static EagleTag opened(String file, XMLStreamReader reader) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    return new EagleTag(
        reader.getLocalName(),
        Map.copyOf(attributes),
        new ArrayList<>(),
        new Place(file, reader.getLocation().getLineNumber()));
  }

  /** Empty if there is no such attribute. */
  String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  double number(String attribute) {
    return place.number(text(attribute));
  }

  double numberOrZero(String attribute) {
    return text(attribute).isEmpty() ? 0 : number(attribute);
  }

  /** From {@code x1} and {@code y1} for the suffix 1. Eagle's y points up. */
  Point point(String suffix) {
    return new Point(number("x" + suffix), -number("y" + suffix));
  }

  /** A rotation is written like {@code SMR90}: spin, mirror, angle. */
  double degrees() {
    String rot = text("rot");
    return rot.contains("R") ? place.number(rot.substring(rot.indexOf('R') + 1)) : 0;
  }

  Placement placement() {
    return new Placement(point(""), degrees(), text("rot").contains("M"));
  }

  /** All that lie at the end of that path of names. */
  List<EagleTag> all(String... path) {
    Stream<EagleTag> found = Stream.of(this);
    for (String step : path) {
      found = found.flatMap(tag -> tag.children.stream()).filter(tag -> tag.name.equals(step));
    }
    return found.toList();
  }
}

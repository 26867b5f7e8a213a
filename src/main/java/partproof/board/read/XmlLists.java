package partproof.board.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import partproof.text.Text;

/**
 * Reads KiCad's XML netlist as the lists of its {@code .net} twin. KiCad writes both from one tree:
 * an attribute is a list of one word, and an element's text is its word.
 */
final class XmlLists {
  private XmlLists() {}

  /** As {@link SexprParser#read}. */
  static void read(String file, String xml, Set<String> wanted, Consumer<Sexpr> each) {
    Deque<Sexpr> open = new ArrayDeque<>();
    StringBuilder text = new StringBuilder();
    int held = 0;
    try {
      XMLStreamReader reader = Xml.reader(xml);
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          Sexpr list = opened(file, reader, wanted);
          held = open.size() == 1 ? 0 : held + 1 + list.lists().size();
          if (open.size() >= Place.MAX_DEPTH) {
            throw list.place().tooDeep();
          }
          if (held > Place.MAX_ITEMS) {
            throw list.place().tooMany(Text.of("board.read:xml_lists.words_one_item"));
          }
          open.push(list);
          text.setLength(0);
        } else if (event == XMLStreamConstants.CHARACTERS) {
          text.append(reader.getText());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          Sexpr list = open.pop();
          list.words().add(text.toString().strip());
          text.setLength(0);
          if (open.size() == 1) {
            each.accept(list);
          } else if (!open.isEmpty() && wanted.contains(list.head())) {
            open.element().lists().add(list);
          }
        }
      }
    } catch (XMLStreamException e) {
      throw Xml.refusal(file, xml, "export", e);
    }
  }

  private static Sexpr opened(String file, XMLStreamReader reader, Set<String> wanted) {
    Place place = new Place(file, reader.getLocation().getLineNumber());
    List<Sexpr> attributes = new ArrayList<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String name = reader.getAttributeLocalName(i);
      if (wanted.contains(name)) {
        attributes.add(new Sexpr(name, List.of(reader.getAttributeValue(i)), List.of(), place));
      }
    }
    return new Sexpr(reader.getLocalName(), new ArrayList<>(1), attributes, place);
  }
}

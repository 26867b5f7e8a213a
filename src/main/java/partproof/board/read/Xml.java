package partproof.board.read;

import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Opens XML so that nothing that it refers to is loaded. */
final class Xml {
  private Xml() {}

  static XMLStreamReader reader(String xml) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new StringReader(xml));
  }

  /** Says where a file with that root element is damaged or cut off. */
  static BadInputException refusal(String file, String xml, String root, XMLStreamException e) {
    Place place =
        new Place(file, e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
    return xml.contains("</" + root + ">")
        ? place.bad(Text.of("board.read:xml.xml_damaged_uses_entity"))
        : xml.contains("<" + root) ? place.cutOff() : OtherFiles.unknown(file);
  }
}

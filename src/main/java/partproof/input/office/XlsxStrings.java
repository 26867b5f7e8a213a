package partproof.input.office;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** Reads a shared or inline string with its runs, which POI's streaming reader would flatten. */
final class XlsxStrings {
  private XlsxStrings() {}

  /** From the start of an {@code si} or {@code is} element to its end. */
  static List<CellDisplay.Run> read(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    List<CellDisplay.Run> runs = new ArrayList<>();
    Lettering lettering = null;
    while (nextInside(xml, element)) {
      switch (xml.getLocalName()) {
        case "r" -> lettering = null;
        case "rPr" -> lettering = lettering(xml);
        case "rPh" -> skip(xml); // A pronunciation guide, not part of the text.
        case "t" -> runs.add(new CellDisplay.Run(unescaped(xml.getElementText()), lettering));
        default -> {}
      }
    }
    return List.copyOf(runs);
  }

  /** Moves to the next opening tag; false once {@code element} has closed. */
  static boolean nextInside(XMLStreamReader xml, String element) throws XMLStreamException {
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement()) {
        return true;
      }
      if (xml.isEndElement() && xml.getLocalName().equals(element)) {
        return false;
      }
    }
    return false;
  }

  static String attribute(XMLStreamReader xml, String name, String otherwise) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  /** Control characters are written like {@code _x000D_}. */
  static String unescaped(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }

  private static Lettering lettering(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> set = new HashMap<>();
    while (nextInside(xml, "rPr")) {
      set.put(xml.getLocalName(), attribute(xml, "val", "1"));
    }
    return new Lettering(
        set.get("rFont"),
        Double.parseDouble(set.getOrDefault("sz", "0")),
        isTrue(set.getOrDefault("b", "")),
        "superscript".equals(set.get("vertAlign")),
        isTrue(set.getOrDefault("strike", "")));
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    boolean inside = true;
    while (inside) {
      inside = nextInside(xml, element);
    }
  }
}

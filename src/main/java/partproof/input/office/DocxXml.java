package partproof.input.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An element of WordprocessingML. Names are local, so strict and transitional files read alike. */
record DocxXml(Element element) {
  /** Content controls and tracked insertions, which may wrap any paragraph, row, cell or run. */
  private static final Set<String> WRAPPERS =
      Set.of("sdt", "sdtContent", "customXml", "ins", "moveTo");

  String name() {
    return element.getLocalName();
  }

  List<DocxXml> children() {
    List<DocxXml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        DocxXml xml = new DocxXml(child);
        children.addAll(WRAPPERS.contains(xml.name()) ? xml.children() : List.of(xml));
      }
    }
    return children;
  }

  List<DocxXml> children(String name) {
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  Optional<DocxXml> child(String name) {
    return children(name).stream().findFirst();
  }

  /** The value of a setting such as {@code tcPr/gridSpan}; empty text if it is set without one. */
  Optional<String> setting(String group, String name) {
    return child(group).flatMap(found -> found.child(name)).map(found -> found.attribute("val"));
  }

  /** Empty if there is none. */
  String attribute(String name) {
    return element.getAttributeNS(element.getNamespaceURI(), name);
  }

  boolean holds(String name) {
    return element.getElementsByTagNameNS("*", name).item(0) != null;
  }
}

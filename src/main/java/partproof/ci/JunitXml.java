package partproof.ci;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import partproof.render.FindingRow;
import partproof.report.Finding;

/** One test case for each finding. The suite is red exactly when the exit status is not 0. */
final class JunitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\x7E\\xA0-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private JunitXml() {}

  static String write(String check, List<Finding> findings) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      for (String element : List.of("testsuites", "testsuite")) {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", "partproof " + check);
        xml.writeAttribute("tests", String.valueOf(findings.size()));
        xml.writeAttribute("failures", count(findings, "failure"));
        xml.writeAttribute("errors", count(findings, "error"));
      }
      xml.writeAttribute("skipped", count(findings, "skipped"));
      Map<String, Integer> seen = new HashMap<>();
      for (Finding finding : findings) {
        // Build servers merge cases of one name, which would hide a failure behind a pass.
        String name = finding.rule() + ": " + finding.subject();
        int nth = seen.merge(name, 1, Integer::sum);
        testCase(xml, check, nth == 1 ? name : name + " (" + nth + ")", finding);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return NOT_XML.matcher(text.toString()).replaceAll(" ");
  }

  private static void testCase(XMLStreamWriter xml, String check, String name, Finding finding)
      throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "partproof." + check);
    xml.writeAttribute("name", name);

    if (finding.location() != null) {
      xml.writeAttribute("file", finding.location().file());
      if (finding.location().line() > 0) {
        xml.writeAttribute("line", String.valueOf(finding.location().line()));
      }
    }
    xml.writeStartElement(element(finding));
    if (finding.waiver() != null) {
      xml.writeAttribute("message", finding.waiver().describe());
    } else if (!element(finding).equals("system-out")) {
      xml.writeAttribute("message", finding.told().text());
      xml.writeAttribute("type", finding.verdict().label());
    }
    FindingRow row = new FindingRow(finding);
    String at = row.location().isEmpty() ? "" : "\n" + row.locationLine();
    xml.writeCharacters(row.logVerdict() + ": " + row.logText() + at);
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static String element(Finding finding) {
    if (finding.waiver() != null) {
      return "skipped";
    }
    return switch (finding.verdict()) {
      case FAIL -> "failure";
      case UNKNOWN -> "error";
      case PASS, WARN -> "system-out";
    };
  }

  private static String count(List<Finding> findings, String element) {
    return String.valueOf(findings.stream().filter(f -> element(f).equals(element)).count());
  }
}

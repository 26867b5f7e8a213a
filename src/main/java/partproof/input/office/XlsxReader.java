package partproof.input.office;

import static partproof.input.office.XlsxStrings.attribute;
import static partproof.input.office.XlsxStrings.isTrue;
import static partproof.input.office.XlsxStrings.nextInside;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.SheetCell;
import partproof.text.Text;

/** Reads an XLSX as a stream: POI's object model would need a gigabyte for a long log. */
final class XlsxReader {
  private static final int MAX_SHEET_MEGABYTES = 100;
  private static final int MAX_OTHER_MEGABYTES = 20;

  private final WorkbookBuilder builder;
  private final @Nullable StylesTable stylesTable;
  private final Map<Integer, CellDisplay.Style> styles = new HashMap<>();
  private final List<List<CellDisplay.Run>> strings = new ArrayList<>();
  private final Set<String> hiddenSheets = new HashSet<>();
  private final CellDisplay display;
  private boolean from1904;

  private XlsxReader(String file, XSSFReader parts)
      throws IOException, OpenXML4JException, XMLStreamException {
    builder = new WorkbookBuilder(file);
    stylesTable = parts.getStylesTable();
    try (InputStream in = parts.getWorkbookData()) {
      XMLStreamReader xml = xml(in);
      while (nextInside(xml, "workbook")) {
        from1904 |= isTrue(attribute(xml, "date1904", ""));
        if (xml.getLocalName().equals("sheet")
            && !attribute(xml, "state", "visible").equals("visible")) {
          hiddenSheets.add(attribute(xml, "name", ""));
        }
      }
    }
    display = new CellDisplay(from1904);
  }

  static List<Worksheet> read(InputFile file)
      throws IOException, OpenXML4JException, XMLStreamException {
    OPCPackage opened = OfficePackage.open(file, MAX_SHEET_MEGABYTES, MAX_OTHER_MEGABYTES);
    XSSFReader parts = new XSSFReader(opened);
    XlsxReader reader = new XlsxReader(file.name(), parts);
    for (PackagePart part :
        opened.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
      try (InputStream in = part.getInputStream()) {
        reader.strings(xml(in), file.name());
      }
    }
    XSSFReader.SheetIterator sheets = parts.getSheetIterator();
    while (sheets.hasNext()) {
      try (InputStream in = sheets.next()) {
        reader.sheet(xml(in), sheets.getSheetName());
      }
    }
    return reader.builder.sheets();
  }

  private void strings(XMLStreamReader xml, String file) throws XMLStreamException {
    while (nextInside(xml, "sst")) {
      if (xml.getLocalName().equals("si")) {
        strings.add(XlsxStrings.read(xml));
      }
      if (strings.size() > Workbooks.MAX_CELLS) {
        throw BadInputException.overLimit(
            file, Workbooks.MAX_CELLS, Text.of("input.office:xlsx_reader.cells"));
      }
    }
  }

  private void sheet(XMLStreamReader xml, String name) throws XMLStreamException {
    int row = -1;
    int column = -1;
    while (nextInside(xml, "worksheet")) {
      // A row or cell without an address follows the one before it.
      String address = attribute(xml, "r", "");
      switch (xml.getLocalName()) {
        case "row" -> {
          row = address.isEmpty() ? row + 1 : Integer.parseInt(address) - 1;
          column = -1;
          if (isTrue(attribute(xml, "hidden", ""))) {
            builder.hide(row);
          }
        }
        case "c" -> {
          column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
          builder.put(row, column, cell(xml));
        }
        case "mergeCell" -> builder.merge(CellRangeAddress.valueOf(attribute(xml, "ref", "")));
        case "oddHeader", "oddFooter", "firstHeader", "firstFooter" ->
            builder.running(xml.getElementText());
        default -> {}
      }
    }
    builder.endSheet(name, hiddenSheets.contains(name));
  }

  private SheetCell cell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t", "n");
    CellDisplay.Style style =
        styles.computeIfAbsent(Integer.parseInt(attribute(xml, "s", "0")), this::style);
    String value = "";
    String formula = null;
    List<CellDisplay.Run> inline = null;
    while (nextInside(xml, "c")) {
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText();
        case "f" -> formula = xml.getElementText();
        case "is" -> inline = XlsxStrings.read(xml);
        default -> {}
      }
    }
    if (inline != null) {
      return CellDisplay.text(inline, style);
    }
    if (value.isBlank()) {
      boolean uncalculated = formula != null && !type.equals("str");
      return uncalculated ? CellDisplay.text("=" + formula, style) : SheetCell.EMPTY;
    }
    return switch (type) {
      case "s" -> CellDisplay.text(strings.get(Integer.parseInt(value.strip())), style);
      case "n" -> display.number(Double.parseDouble(value), style);
      case "b" -> CellDisplay.text(isTrue(value) ? "TRUE" : "FALSE", style);
      case "d" -> isoDate(value.replace("Z", ""), style);
      default -> CellDisplay.text(XlsxStrings.unescaped(value), style);
    };
  }

  private SheetCell isoDate(String value, CellDisplay.Style style) {
    if (!value.contains("-")) {
      return CellDisplay.text(value, style);
    }
    LocalDateTime moment =
        value.contains("T") ? LocalDateTime.parse(value) : LocalDate.parse(value).atStartOfDay();
    return display.number(DateUtil.getExcelDate(moment, from1904), style);
  }

  private CellDisplay.Style style(int index) {
    XSSFCellStyle style = stylesTable == null ? null : stylesTable.getStyleAt(index);
    if (stylesTable == null || style == null) {
      return new CellDisplay.Style(0, null, Lettering.PLAIN);
    }
    return new CellDisplay.Style(
        style.getDataFormat(),
        style.getDataFormatString(),
        stylesTable.getFonts().isEmpty() ? Lettering.PLAIN : Lettering.of(style.getFont()));
  }

  private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    return XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
  }
}

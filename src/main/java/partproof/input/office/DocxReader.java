package partproof.input.office;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.xml.sax.SAXException;
import partproof.input.InputFile;

/** Reads a DOCX from its XML, because POI's object model leaves out symbols and text boxes. */
final class DocxReader {
  private static final int MAX_MEGABYTES = 20;

  private final DocxStyles styles = new DocxStyles();

  private DocxReader() {}

  static WordFile read(InputFile file) throws IOException, InvalidFormatException, SAXException {
    OPCPackage opened = OfficePackage.open(file, MAX_MEGABYTES, MAX_MEGABYTES);
    DocxReader reader = new DocxReader();
    for (PackagePart part : parts(opened, "styles")) {
      reader.styles.add(xml(part));
    }
    return new WordFile(
        reader.pieces(parts(opened, "document|footnotes")),
        reader.pieces(parts(opened, "header|footer")));
  }

  private static List<PackagePart> parts(OPCPackage opened, String names) {
    return opened.getPartsByName(Pattern.compile("/word/(?:" + names + ")\\d*\\.xml"));
  }

  private static DocxXml xml(PackagePart part) throws IOException, SAXException {
    try (InputStream in = part.getInputStream()) {
      return new DocxXml(DocumentHelper.readDocument(in).getDocumentElement());
    }
  }

  private List<WordFile.Piece> pieces(List<PackagePart> parts) throws IOException, SAXException {
    List<WordFile.Piece> pieces = new ArrayList<>();
    for (PackagePart part : parts) {
      pieces.addAll(pieces(xml(part)));
    }
    return pieces;
  }

  private List<WordFile.Piece> pieces(DocxXml parent) {
    List<WordFile.Piece> pieces = new ArrayList<>();
    for (DocxXml child : parent.children()) {
      switch (child.name()) {
        case "p" -> pieces.addAll(new Paragraph(child).pieces());
        case "tbl" -> pieces.addAll(child.holds("tbl") ? pieces(child) : List.of(table(child)));
        case "body", "footnote", "tr", "tc" -> pieces.addAll(pieces(child));
        default -> {}
      }
    }
    return pieces;
  }

  private WordFile.Grid table(DocxXml table) {
    WordGrid grid = new WordGrid();
    for (DocxXml row : table.children("tr")) {
      grid.startRow();
      row.setting("trPr", "gridBefore").ifPresent(n -> grid.add(List.of(), Integer.parseInt(n)));
      for (DocxXml cell : row.children("tc")) {
        int columns = Math.max(1, Integer.parseInt(cell.setting("tcPr", "gridSpan").orElse("1")));
        if (continues(cell, "vMerge")) {
          grid.continueAbove(columns);
        } else if (continues(cell, "hMerge")) {
          grid.continueLeft(columns);
        } else {
          grid.add(pieces(cell), columns);
        }
      }
    }
    return grid.build();
  }

  private static boolean continues(DocxXml cell, String merge) {
    return !cell.setting("tcPr", merge).orElse("restart").equals("restart");
  }

  /** A paragraph, and the text boxes that are anchored in it. */
  private final class Paragraph {
    private final List<DocxXml> format;
    private final RichText text = new RichText();
    private final List<WordFile.Piece> boxes = new ArrayList<>();

    Paragraph(DocxXml paragraph) {
      format = styles.of(paragraph);
    }

    List<WordFile.Piece> pieces() {
      DocxXml paragraph = format.get(0);
      walk(paragraph, Lettering.PLAIN);
      List<WordFile.Piece> pieces = new ArrayList<>();
      pieces.add(
          new WordFile.Text(
              text.text(),
              DocxStyles.emphasis(format).orElse(text.emphasis()),
              format.stream().anyMatch(level -> level.setting("pPr", "numPr").isPresent())));
      pieces.addAll(boxes);
      return pieces;
    }

    private void walk(DocxXml parent, Lettering lettering) {
      for (DocxXml child : parent.children()) {
        switch (child.name()) {
          case "r" -> walk(child, styles.lettering(child, format));
          case "t" -> text.add(child.element().getTextContent(), lettering);
          case "tab", "ptab" -> text.add("\t", lettering);
          case "br", "cr" -> text.add("\n", lettering);
          case "noBreakHyphen" -> text.add("-", lettering);
          case "sym" ->
              text.add(
                  Character.toString(Integer.parseInt(child.attribute("char"), 16)),
                  lettering.in(child.attribute("font")));
          case "sup", "den" -> { // In an equation.
            text.add(child.name().equals("sup") ? "^" : "/", lettering);
            walk(child, lettering);
          }
          case "txbxContent" -> boxes.addAll(DocxReader.this.pieces(child));
          // A fallback repeats a text box for older readers, and "rt" is a pronunciation guide.
          case "pPr", "rPr", "del", "moveFrom", "Fallback", "rt" -> {}
          default -> walk(child, lettering);
        }
      }
    }
  }
}

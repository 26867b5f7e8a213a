package partproof.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import partproof.input.archive.ZipArchive;
import partproof.input.office.CompoundFile;
import partproof.input.pdf.PdfFile;
import partproof.text.Message;

/** What a file is, told from its content. */
public enum FileKind {
  PDF(Message.of("input:file_kind.pdf")),
  XLSX(Message.of("input:file_kind.xlsx")),
  XLS(Message.of("input:file_kind.xls")),
  DOCX(Message.of("input:file_kind.docx")),
  DOC(Message.of("input:file_kind.doc")),
  ZIP(Message.of("input:file_kind.zip")),
  PICTURE(Message.of("input:file_kind.picture")),
  WEB_PAGE(Message.of("input:file_kind.web_page")),
  OTHER_OFFICE(Message.of("input:file_kind.other_office")),
  OTHER_ARCHIVE(Message.of("input:file_kind.other_archive")),
  /** Anything else. {@link InputFile#text} refuses it if it is binary. */
  TEXT(Message.of("input:file_kind.text"));

  private static final int HEAD_BYTES = 1024;
  private static final String COMPOUND_MARK = "\u00D0\u00CF\u0011\u00E0";
  private static final Pattern PICTURE_MARK =
      Pattern.compile(
          "(?s)\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP|BM....\\x00{4}"
              + "|\\x00{3}\\x0CjP  |....ftyp(?:heic|mif1|avif)");
  private static final Pattern ARCHIVE_MARK =
      Pattern.compile("Rar!\\x1A|7z\\xBC\\xAF|\\x1F\\x8B\\x08");
  private static final Pattern HTML_MARK =
      Pattern.compile(
          "(?is)(?:\\xEF\\xBB\\xBF)?\\s*(?:<\\?xml[^>]*>\\s*|<!--.*?-->\\s*){0,3}"
              + "<(?:!doctype html|html|head)\\b");

  @SuppressWarnings("ImmutableEnumChecker") // A message never changes.
  private final Message description;

  FileKind(Message description) {
    this.description = description;
  }

  /** Throws {@link BadInputException} for an office file or ZIP that is encrypted or cut off. */
  public static FileKind of(InputFile file) {
    byte[] bytes = file.bytes();
    String head = head(bytes);
    // Containers come first: a PDF's header may show near the start of the ZIP that holds it.
    if (isZipped(bytes)) {
      return ofZipped(ZipArchive.of(file));
    }
    if (head.startsWith(COMPOUND_MARK)) {
      return CompoundFile.kind(file);
    }
    if (PdfFile.isPdf(file)) {
      return PDF;
    }
    if (isPicture(file)) {
      return PICTURE;
    }
    if (ARCHIVE_MARK.matcher(head).lookingAt()) {
      return OTHER_ARCHIVE;
    }
    if (head.startsWith("{\\rtf")) {
      return OTHER_OFFICE;
    }
    return HTML_MARK.matcher(head).lookingAt() ? WEB_PAGE : TEXT;
  }

  public static boolean isPicture(InputFile file) {
    return PICTURE_MARK.matcher(head(file.bytes())).lookingAt();
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
  }

  /** Completes "the file is …". */
  public Message description() {
    return description;
  }

  static boolean isZipped(byte[] head) {
    return head.length >= 4
        && head[0] == 'P'
        && head[1] == 'K'
        && (head[2] == 3 || head[2] == 5)
        && head[3] == head[2] + 1;
  }

  static FileKind ofZipped(ZipArchive zip) {
    List<String> names = zip.names();
    if (!names.contains("[Content_Types].xml")) {
      boolean openDocument = names.contains("mimetype") && names.contains("content.xml");
      return openDocument ? OTHER_OFFICE : ZIP;
    }
    if (names.stream().anyMatch(name -> name.matches("xl/workbook\\d*\\.xml"))) {
      return XLSX;
    }
    return names.stream().anyMatch(name -> name.matches("word/document\\d*\\.xml"))
        ? DOCX
        : OTHER_OFFICE;
  }
}

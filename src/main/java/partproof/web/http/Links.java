package partproof.web.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.part.Place;

/** The addresses that several features link to. */
public final class Links {
  /** The sheet view shows this many lines at a time. */
  public static final int SHEET_LINES = 5000;

  private Links() {}

  /** A part number, or {@code NUMBER@REVISION}. */
  public static String part(String reference) {
    return "/parts/" + encode(reference);
  }

  public static String part(Part part) {
    return part(part.reference());
  }

  public static String sheet(Part part) {
    return "/sheets/" + encode(part.reference());
  }

  /** The place in the whole sheet; null if the sheet view cannot point at it. */
  public static @Nullable String place(Part part, Place place) {
    Integer line = place.line();
    if (line == null) {
      return null;
    }
    int offset = (line - 1) / SHEET_LINES * SHEET_LINES;
    return sheet(part) + (offset > 0 ? "?offset=" + offset : "") + "#L" + line;
  }

  public static String report(long id) {
    return "/reports/" + id;
  }

  /** For one segment of a path, or one value of a query. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}

package partproof.view;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Evidence;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;

/** The addresses that several features link to. */
public final class Links {
  /** The sheet view shows this many lines at a time. */
  public static final int SHEET_LINES = 5000;

  private Links() {}

  /** The bench's page, filled in. */
  public static String bench(String part, Map<String, String> options) {
    return "/bench?part="
        + encode(part)
        + options.entrySet().stream()
            .map(option -> "&" + option.getKey() + "=" + encode(option.getValue()))
            .collect(Collectors.joining());
  }

  public static String benchRun(long id) {
    return "/bench/runs/" + id;
  }

  /** The frames of a filed capture. */
  public static String frames(long report) {
    return report(report) + "/frames";
  }

  /** A part number, or {@code NUMBER@REVISION}. */
  public static String part(String reference) {
    return "/parts/" + encode(reference);
  }

  public static String part(Part part) {
    return part(part.orderedReference());
  }

  public static String sheet(Part part) {
    return "/sheets/" + encode(part.reference());
  }

  public static String review(Part part) {
    return "/review/" + encode(part.reference());
  }

  public static String questions(Part part) {
    return "/questions/" + encode(part.reference());
  }

  /** The review page at the reading that rests on this evidence, else at its place. */
  public static @Nullable String evidence(Part part, List<Parameter> among, Evidence evidence) {
    for (Parameter parameter : among) {
      List<Reading> shown =
          Stream.concat(parameter.readings().stream(), parameter.superseded().stream()).toList();
      for (int i = 0; i < shown.size(); i++) {
        if (shown.get(i).evidence().contains(evidence)) {
          return review(part) + "?value=" + encode(parameter.key()) + "&reading=" + (i + 1);
        }
      }
    }
    return place(part, evidence.place());
  }

  /** The place in the whole sheet; null if the sheet view cannot point at it. */
  public static @Nullable String place(Part part, Place place) {
    Integer line = place.line();
    if (line == null) {
      return place.page() == null ? null : review(part) + "#page-" + place.page();
    }
    int offset = (line - 1) / SHEET_LINES * SHEET_LINES;
    return sheet(part) + (offset > 0 ? "?offset=" + offset : "") + "#L" + line;
  }

  public static String compare(List<String> references) {
    return references.stream()
        .map(name -> "part=" + encode(name))
        .collect(Collectors.joining("&", "/compare?", ""));
  }

  public static String report(long id) {
    return "/reports/" + id;
  }

  public static String reel(long id) {
    return "/reels/" + id;
  }

  /** For one segment of a path, or one value of a query. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}

package partproof.datasheet.lint;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import partproof.datasheet.layout.Document;
import partproof.part.SheetFinding;

/** Says which pages could not be read, and why. */
final class UnreadPages {
  private UnreadPages() {}

  static List<SheetFinding> in(Document document) {
    return Stream.concat(
            finding(document.scannedPages(), "a scan or picture with no text to read"),
            finding(
                document.scrambledPages(),
                "partly in a scrambled font, which does not say what letters it draws"))
        .toList();
  }

  private static Stream<SheetFinding> finding(List<Integer> pages, String why) {
    if (pages.isEmpty()) {
      return Stream.empty();
    }
    String subject =
        pages.size() == 1
            ? "Page " + pages.get(0) + " is "
            : "Pages " + ranges(pages) + " are each ";
    return Stream.of(
        new SheetFinding(
            SheetFinding.Kind.MISSING,
            "text",
            subject + why + ". Type in the values that it gives.",
            List.of()));
  }

  private static String ranges(List<Integer> pages) {
    StringJoiner ranges = new StringJoiner(", ");
    int from = 0;
    for (int i = 1; i <= pages.size(); i++) {
      if (i == pages.size() || pages.get(i) != pages.get(i - 1) + 1) {
        ranges.add(pages.get(from) + (i - from > 1 ? " to " + pages.get(i - 1) : ""));
        from = i;
      }
    }
    return ranges.toString();
  }
}

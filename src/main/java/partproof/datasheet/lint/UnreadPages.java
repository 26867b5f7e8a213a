package partproof.datasheet.lint;

import java.util.ArrayList;
import java.util.List;
import partproof.datasheet.layout.Document;
import partproof.part.SheetFinding;
import partproof.text.Text;

/** Says which pages could not be read, and why. */
final class UnreadPages {
  private UnreadPages() {}

  static List<SheetFinding> in(Document document, List<String> pictureFaults) {
    List<SheetFinding> findings = new ArrayList<>();
    List<Integer> scanned = document.pages().scanned();
    if (!scanned.isEmpty()) {
      findings.add(
          unread(Text.of("datasheet.lint:unread_pages.scanned", ranges(scanned), scanned.size())));
    }
    List<Integer> scrambled = document.pages().scrambled();
    if (!scrambled.isEmpty()) {
      findings.add(
          unread(
              Text.of(
                  "datasheet.lint:unread_pages.scrambled", ranges(scrambled), scrambled.size())));
    }
    pictureFaults.forEach(fault -> findings.add(SheetFinding.missing("pictures", fault)));
    return findings;
  }

  private static SheetFinding unread(String message) {
    return SheetFinding.missing("text", message);
  }

  private static List<String> ranges(List<Integer> pages) {
    List<String> ranges = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= pages.size(); i++) {
      if (i == pages.size() || pages.get(i) != pages.get(i - 1) + 1) {
        ranges.add(
            i - from > 1
                ? Text.of("datasheet.lint:unread_pages.range", pages.get(from), pages.get(i - 1))
                : pages.get(from).toString());
        from = i;
      }
    }
    return ranges;
  }
}

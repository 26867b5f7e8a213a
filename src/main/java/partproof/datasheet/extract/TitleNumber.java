package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Key;
import partproof.part.Reading;

/** The part number of a sheet that only prints it as its title or at the head of each page. */
final class TitleNumber {
  private static final Phrase CODE =
      Words.phrase(
          "(?<![\\w./-])(?=[a-z]+-?\\d|[a-z]+-[a-z\\d-]*\\d|\\d+[a-z]+\\d|\\d{2,4}-[a-z\\d]+[/a-z]|[a-z]\\d[a-z]){part_code}(?:\\(x+\\)[a-z\\d]*)*");
  private static final Phrase INTRODUCED =
      Words.phrase("^(?:the )?([a-z]+-?\\d{3}[a-z\\d-]*){introduces}");
  private static final Phrase NOT_A_PART = Words.phrase("{not_a_part}");

  private static final Phrase SHEET_WORD = Words.phrase("{sheet_word}");

  private static final Phrase PREFIX = Words.phrase("(?!IC|NO|OF|PN)[A-Z]{2}");
  private static final int OPENING_PASSAGES = 6;

  private record Candidate(Passage passage, MatchResult at) {
    boolean standsAlone() {
      return passage
          .text()
          .substring(start(), at.end())
          .equals(SHEET_WORD.removeFrom(passage.text()));
    }

    /** Some makers print a space after the first letters of their numbers. */
    int start() {
      return at.end() == passage.text().length() && PREFIX.is(passage.printed(0, at.start()))
          ? 0
          : at.start();
    }

    boolean leadsTitle() {
      return passage.style() == Paragraph.Style.TITLE
          && at.start() == 0
          && at.group().matches("[a-z]+-?\\d{3}.*");
    }
  }

  private TitleNumber() {}

  /** Whether a code is more than a package size or a range of parts. */
  static boolean canBePart(String code) {
    return code.length() > 3
        && code.matches(".*\\d.*")
        && !code.matches("[\\d.]{1,5}|(\\w{3})\\w*\\d\\w*-\\1\\w*");
  }

  static void read(Outline outline, Claims claims) {
    List<Candidate> candidates = new ArrayList<>();
    int seen = 0;
    for (Passage passage : outline.passages()) {
      boolean opensText =
          seen++ < OPENING_PASSAGES && passage.isFromText() && CODE.is(passage.text());
      if (opensText
          || passage.style() == Paragraph.Style.TITLE
          || passage.style() == Paragraph.Style.RUNNING) {
        List<MatchResult> codes =
            CODE.all(passage.text()).stream()
                .filter(at -> canBePart(at.group()) && !NOT_A_PART.is(at.group()))
                .toList();
        // A title that lists several numbers is a family's, and names no one part.
        if (codes.size() == 1
            && (codes.get(0).start() == 0 || codes.get(0).end() == passage.text().length())) {
          candidates.add(new Candidate(passage, codes.get(0)));
        }
      }
    }
    // A document number stands in the footer too, but the text never uses it.
    candidates.stream()
        .min(
            Comparator.comparing((Candidate c) -> !isUsedElsewhere(c, outline))
                .thenComparing(c -> !c.standsAlone()))
        .filter(c -> c.standsAlone() || c.leadsTitle() || isUsedElsewhere(c, outline))
        .ifPresent(
            c ->
                claims.fromProse(
                    Key.MPN,
                    Reading.of(c.passage.printed(c.start(), c.at.end()), c.passage.quote(c.at))));
  }

  /** Where the title is a picture, the description still begins "EX1234 is a …". */
  static void readDescription(Outline outline, Claims claims) {
    outline.passages().stream()
        .filter(passage -> passage.style() == Paragraph.Style.BODY)
        .limit(OPENING_PASSAGES)
        .flatMap(
            passage ->
                INTRODUCED.first(passage.text()).map(at -> new Candidate(passage, at)).stream())
        .filter(c -> !NOT_A_PART.is(c.at.group(1)))
        .findFirst()
        .ifPresent(
            c ->
                claims.fromProse(
                    Key.MPN,
                    Reading.of(
                        c.passage.printed(c.at.start(1), c.at.end(1)), c.passage.quote(c.at))));
  }

  private static boolean isUsedElsewhere(Candidate candidate, Outline outline) {
    String stem = candidate.at.group().replaceFirst("(?<=\\d{3}).*", "");
    return outline.passages().stream()
        .anyMatch(
            other ->
                !other.equals(candidate.passage)
                    && other.style() != Paragraph.Style.RUNNING
                    && other.text().contains(stem));
  }
}

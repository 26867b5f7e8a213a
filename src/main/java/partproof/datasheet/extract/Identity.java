package partproof.datasheet.extract;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Key;
import partproof.part.Reading;

/** The part number, vendor, revision and date, from "label: value" fields and the title. */
final class Identity {
  private static final String GAP = "[ .:]*(?:[a-z][a-z .]{0,12}: ?|\\(?(?:type|model)\\)? )?";
  private static final Phrase NUMBER_FIELD =
      Words.phrase("{part_number}" + GAP + "(?=[a-z\\d])({part_code})");
  private static final Phrase SPACED_NUMBER =
      Words.phrase(
          "{part_number}" + GAP + "({part_code} (?!series|leds?$|{sheet_word}){part_code})$");
  private static final Phrase NUMBER_HEADER = Words.phrase("^{part_number}\\.?$");
  private static final Phrase WHOLE_CODE = Words.phrase("^({part_code})$");
  private static final Phrase REVISION_FIELD =
      Words.phrase("{revision}" + GAP + "({revision_code})(?![\\w.-])");
  private static final Phrase DATE_FIELD = Words.phrase("{date}[ .:]*(.{8,20})");
  private static final Phrase BARE_LABEL =
      Words.phrase(
          "(?:(?:{part_number}|{revision}|{date})[ .:/]*)+(?:\\(?(?:type|model|product)\\)?[ .:]*)?");
  private static final Phrase COMPANY = Words.phrase("{company}");
  private static final Phrase BRAND = Words.phrase("([\\p{IsHan}]{2,8})(?:审核)");
  private static final Phrase OWNER = Words.phrase("\\b([a-z]{4,20})'s (?:led|customer|product)");
  private static final int MAX_FIELD_LINE = 160;

  private Identity() {}

  static void read(Outline outline, Claims claims) {
    List<Passage> fields = fields(outline);
    for (Passage field : fields) {
      // The first mention stands, so each is looked for only until it is found.
      if (!claims.has(Key.MPN) && NUMBER_FIELD.isIn(field.text())) {
        SPACED_NUMBER
            .first(field.text())
            .filter(at -> isRepeated(at.group(1), field, fields))
            .ifPresent(at -> claim(field, at, 1, Key.MPN, claims));
        claimField(field, NUMBER_FIELD, Key.MPN, claims);
      }
      if (!claims.has(Key.REVISION)) {
        claimField(field, REVISION_FIELD, Key.REVISION, claims);
      }
      if (!claims.has(Key.DATE)) {
        DATE_FIELD
            .first(field.text())
            .ifPresent(
                at ->
                    Dates.firstIn(at.group(1))
                        .ifPresent(
                            date -> claims.fromProse(Key.DATE, Reading.of(date, field.quote(at)))));
      }
      if (!claims.has(Key.VENDOR)) {
        COMPANY.first(field.text()).ifPresent(at -> claim(field, at, 0, Key.VENDOR, claims));
      }
    }
    if (!claims.has(Key.VENDOR)) {
      // An approval form names the maker over its own signatures, beside the customer's.
      fields.stream()
          .filter(field -> BRAND.is(field.text()) && !field.text().startsWith("客户"))
          .forEach(
              field ->
                  BRAND
                      .first(field.text())
                      .ifPresent(at -> claim(field, at, 1, Key.VENDOR, claims)));
    }
    for (Passage passage : outline.passages()) {
      OWNER
          .first(passage.text())
          .filter(at -> passage.printed(at.start(1), at.end(1)).matches("[A-Z]+"))
          .ifPresent(at -> claim(passage, at, 1, Key.VENDOR, claims));
    }
    if (!claims.has(Key.MPN)) {
      TitleNumber.read(outline, claims);
    }
    for (Grid grid : outline.grids()) {
      if (!claims.has(Key.MPN)) {
        readColumn(grid, claims);
      }
    }
    if (!claims.has(Key.MPN)) {
      TitleNumber.readDescription(outline, claims);
    }
  }

  /** A word after the number belongs to it if the sheet has the two together as a title too. */
  private static boolean isRepeated(String number, Passage field, List<Passage> fields) {
    String tight = number.replace(" ", "");
    return TitleNumber.canBePart(number.substring(0, number.indexOf(' ')))
        && fields.stream()
            .anyMatch(
                other ->
                    !other.text().equals(field.text())
                        && !NUMBER_FIELD.isIn(other.text())
                        && other.text().replace(" ", "").endsWith(tight));
  }

  /** A selection guide that lists one part. */
  private static void readColumn(Grid grid, Claims claims) {
    int column = grid.column(NUMBER_HEADER);
    List<Row> listed =
        grid.rows().stream().filter(row -> row.text(column).matches(".*\\d.*")).toList();
    if (listed.stream().map(row -> row.text(column)).distinct().count() == 1) {
      claimField(Passage.of(listed.get(0).cell(column)), WHOLE_CODE, Key.MPN, claims);
    }
  }

  private static void claimField(Passage field, Phrase phrase, Key key, Claims claims) {
    phrase
        .first(field.text())
        .filter(
            at ->
                key.equals(Key.MPN)
                    ? TitleNumber.canBePart(at.group(1))
                    : at.group(1).matches(".*\\d.*|[a-z]"))
        .ifPresent(at -> claim(field, at, 1, key, claims));
  }

  private static void claim(Passage field, MatchResult at, int group, Key key, Claims claims) {
    String value =
        Normalizer.normalize(field.printed(at.start(group), at.end(group)), Normalizer.Form.NFKC);
    claims.fromProse(key, Reading.of(value, field.quote(at)));
  }

  /** Short lines and cells. A label that stands alone is joined to what follows it. */
  private static List<Passage> fields(Outline outline) {
    List<Passage> fields = new ArrayList<>();
    addFields(outline.passages(), fields);
    for (Grid grid : outline.grids()) {
      for (Row row : grid.rows()) {
        addFields(row.filledColumns().mapToObj(c -> Passage.of(row.cell(c))).toList(), fields);
      }
    }
    return fields;
  }

  private static void addFields(List<Passage> run, List<Passage> fields) {
    for (int i = 0; i < run.size(); i++) {
      Passage passage = run.get(i);
      if (passage.text().length() <= MAX_FIELD_LINE) {
        boolean bare = i + 1 < run.size() && BARE_LABEL.is(passage.text());
        fields.add(bare ? passage.then(run.get(i + 1)) : passage);
      }
    }
  }
}

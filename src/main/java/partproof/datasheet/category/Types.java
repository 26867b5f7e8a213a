package partproof.datasheet.category;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.table.Row;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** The type of a diode, a transistor or a regulator's capacitor, from {@code types.tsv}. */
final class Types {
  private record Type(
      String category, Key key, String value, String where, Phrase words, Phrase never) {}

  private static final List<Type> ALL =
      DataFile.rows(Types.class, "types.tsv").stream()
          .map(
              row ->
                  new Type(
                      row.get(0),
                      new Key(row.get(1)),
                      row.get(2),
                      row.get(3),
                      Words.phrase(row.get(4)),
                      Words.phrase(row.get(5).isEmpty() ? "(?!)" : row.get(5))))
          .toList();

  private Types() {}

  static void read(Category category, Opening opening, Outline outline, Claims claims) {
    for (Type type : ALL) {
      if (type.category.equals(category.label()) && !claims.has(type.key)) {
        (type.where.equals("sheet") ? inSheet(type, outline) : inOpening(type, opening))
            .ifPresent(evidence -> claims.fromProse(type.key, Reading.of(type.value, evidence)));
      }
    }
  }

  /** A feature in justified print may have been taken for a table's row. */
  private static Optional<Evidence> inSheet(Type type, Outline outline) {
    Stream<Evidence> prose =
        outline.passages().stream()
            .filter(passage -> type.words.isIn(passage.text()))
            .flatMap(passage -> Sentence.split(passage, new Sentence.Context("", "")).stream())
            .filter(sentence -> !sentence.says(type.never))
            .flatMap(sentence -> sentence.find(type.words).map(sentence::quote).stream());
    Stream<Evidence> rows =
        outline.grids().stream()
            .flatMap(grid -> grid.rows().stream())
            .filter(row -> type.words.isIn(row.text()) && !type.never.isIn(row.text()))
            .map(Row::evidence);
    return Stream.concat(prose, rows).findFirst();
  }

  private static Optional<Evidence> inOpening(Type type, Opening opening) {
    List<Passage> all = Stream.concat(opening.titles().stream(), opening.body().stream()).toList();
    if (all.stream().anyMatch(passage -> type.never.isIn(passage.text()))) {
      return Optional.empty();
    }
    return (type.where.equals("title") ? opening.titles() : all)
        .stream()
            .flatMap(passage -> type.words.first(passage.text()).map(passage::quote).stream())
            .findFirst();
  }
}

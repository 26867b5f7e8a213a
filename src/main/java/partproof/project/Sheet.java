package partproof.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;

/**
 * A document as it was read, with the numbers that it prints. It knows no path, so that it can be
 * remembered by its checksum.
 *
 * @param names its own number and those of its title, as written
 * @param printed the {@link Numbers#key} of every word that has a digit
 * @param aside whether it is about a part without being its datasheet, as errata are
 */
public record Sheet(Part part, List<String> names, Set<String> printed, boolean aside) {
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)^\\W*(?:application (?:note|report)|应用笔记)|\\berrata|evaluation (?:board|module|kit)|\\bEVM\\b"
              + "|reference manual|design guide|change notifi|declaration|certificate");

  /** A part record, which has no text. */
  public static Sheet of(Part part) {
    return new Sheet(part, List.of(part.mpn()), Set.of(), false);
  }

  public static Sheet of(Part part, Document document) {
    List<String> title = new ArrayList<>();
    Set<String> printed = new HashSet<>();
    boolean aside = false;
    for (Block block : document.blocks()) {
      Paragraph.Style style =
          block instanceof Paragraph paragraph ? paragraph.style() : Paragraph.Style.BODY;
      for (String line : lines(block)) {
        Numbers.listedIn(line).map(Numbers::key).forEach(printed::add);
        if (style == Paragraph.Style.TITLE || style == Paragraph.Style.RUNNING) {
          title.add(line);
        }
        aside |= style == Paragraph.Style.TITLE && ASIDE.matcher(line).find();
      }
    }
    Stream<String> own = part.whole().parameter(Key.MPN).stream().map(mpn -> mpn.reading().value());
    return new Sheet(
        part,
        Stream.concat(own, title.stream())
            .flatMap(Numbers::listedIn)
            .distinct()
            .filter(Numbers::isNumber)
            .toList(),
        printed,
        aside);
  }

  Datasheet whole() {
    return part.whole();
  }

  private static List<String> lines(Block block) {
    Stream<Cell> cells =
        block instanceof Paragraph paragraph
            ? paragraph.lines().stream()
            : ((Table) block).rows().stream().flatMap(List::stream);
    return cells.map(Cell::text).distinct().toList();
  }
}

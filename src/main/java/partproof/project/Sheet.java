package partproof.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.PartNumbers;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Variant;

/**
 * A document as it was read, with the numbers that it prints. It knows no path, so that it can be
 * remembered by its checksum.
 *
 * @param own its own numbers, as written
 * @param names those, and the numbers in its title and running heads
 * @param printed the {@link PartNumbers#key} of every word that has a digit
 * @param starts how the keys of its names and variants begin, to turn most numbers away at once
 * @param aside whether it is about a part without being its datasheet, as errata are
 */
public record Sheet(
    Part part,
    List<String> own,
    List<String> names,
    Set<String> printed,
    Set<String> starts,
    boolean aside) {
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)^\\W*(?:application (?:note|report)|应用笔记)|\\berrata|evaluation (?:board|module|kit)|\\bEVM\\b"
              + "|reference manual|design guide|change notifi|declaration|certificate");

  /** What follows is another maker's number. */
  private static final Pattern LIKENED =
      Pattern.compile("(?i)(?:compatible|replace|equivalent|alternative|based on|兼容|替代).*");

  private static final int START = 2;

  /** A part record, which has no text. */
  public static Sheet of(Part part) {
    return of(part, List.of(part.mpn()), List.of(), Set.of(), false);
  }

  public static Sheet of(Part part, Document document) {
    List<String> title = new ArrayList<>();
    Set<String> printed = new HashSet<>();
    boolean aside = false;
    for (Block block : document.blocks()) {
      Paragraph.Style style =
          block instanceof Paragraph paragraph ? paragraph.style() : Paragraph.Style.BODY;
      for (String line : lines(block)) {
        PartNumbers.in(line).forEach(word -> printed.add(PartNumbers.key(word)));
        if (style == Paragraph.Style.TITLE || style == Paragraph.Style.RUNNING) {
          title.add(LIKENED.matcher(line).replaceFirst(""));
        }
        aside |= style == Paragraph.Style.TITLE && ASIDE.matcher(line).find();
      }
    }
    Stream<String> own = part.whole().parameter(Key.MPN).stream().map(mpn -> mpn.reading().value());
    return of(part, numbers(own), numbers(title.stream()), printed, aside);
  }

  private static Sheet of(
      Part part, List<String> own, List<String> title, Set<String> printed, boolean aside) {
    List<String> names = Stream.concat(own.stream(), title.stream()).distinct().toList();
    Set<String> starts =
        Stream.concat(names.stream(), part.whole().variants().stream().map(Variant::mpn))
            .map(name -> start(PartNumbers.key(name)))
            .collect(Collectors.toSet());
    return new Sheet(part, own, names, printed, starts, aside);
  }

  Datasheet whole() {
    return part.whole();
  }

  boolean mayName(String key) {
    return starts.contains(start(key));
  }

  boolean hasRatings() {
    return whole().parameters().stream().anyMatch(each -> each.key().startsWith("rating."));
  }

  private static String start(String key) {
    return key.substring(0, Math.min(START, key.length()));
  }

  private static List<String> numbers(Stream<String> lines) {
    return lines.flatMap(PartNumbers::in).distinct().filter(PartNumbers::isNumber).toList();
  }

  private static List<String> lines(Block block) {
    Stream<Cell> cells =
        block instanceof Paragraph paragraph
            ? paragraph.lines().stream()
            : ((Table) block).rows().stream().flatMap(List::stream);
    return cells.map(Cell::text).toList();
  }
}

package partproof.datasheet.layout.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.layout.Word.Direction;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.part.Box;
import partproof.part.Place;
import partproof.text.Text;

/** A PDF as a {@link Document}, with a page and a box for every line and cell. */
public final class PdfLayout {
  private static final double SAME_EDGE = 4;
  private static final int FULL_PAGE_GLYPHS = 1000;
  private static final int MAX_GLYPHS = 8_000_000;

  /**
   * Headers and the body size are learnt from the first pages, so that no more are held at once.
   */
  private static final int SAMPLE_PAGES = 24;

  private final RunningText running;
  private final Transcripts transcripts;
  private final double usualSize;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Integer> scanned = new ArrayList<>();
  private final List<Integer> scrambled = new ArrayList<>();
  private final List<Integer> wordless = new ArrayList<>();
  private final List<Integer> illustrated = new ArrayList<>();
  private final PlacedWords words = new PlacedWords();
  private int glyphs;

  private PdfLayout(List<PageInk> sample, Transcripts transcripts) {
    this.transcripts = transcripts;
    running = new RunningText(sample);
    usualSize = medianSize(sample);
    running.blocks().forEach(block -> blocks.add(asShown(block)));
    sample.forEach(this::add);
  }

  public static Document read(InputFile file) {
    return read(file, new Transcripts());
  }

  /** With the text that was recognised in its pictures. */
  public static Document read(InputFile file, Transcripts transcripts) {
    try (PDDocument pdf = PdfFile.open(file)) {
      Iterator<PDPage> pages = pdf.getPages().iterator();
      FontMaps fonts = new FontMaps();
      StepCount steps = new StepCount(file.name());
      List<PageInk> sample = new ArrayList<>();
      while (pages.hasNext() && sample.size() < SAMPLE_PAGES) {
        sample.add(
            transcripts.addTo(PageScanner.scan(pages.next(), sample.size() + 1, fonts, steps)));
      }
      PdfLayout layout = new PdfLayout(sample, transcripts);
      int count = sample.size();
      while (pages.hasNext()) {
        layout.add(transcripts.addTo(PageScanner.scan(pages.next(), ++count, fonts, steps)));
        if (layout.glyphs > MAX_GLYPHS) {
          throw BadInputException.overLimit(
              file.name(), MAX_GLYPHS, Text.of("layout.pdf:pdf_layout.characters"));
        }
      }
      // With no text at all, the letters are pictures or outlines.
      List<Integer> all = IntStream.rangeClosed(1, count).boxed().toList();
      return new Document(
          layout.blocks,
          new Document.Pages(
              count,
              layout.glyphs == 0 ? all : layout.scanned,
              layout.scrambled,
              layout.glyphs == 0 ? all : layout.wordless,
              layout.illustrated),
          layout.words.pages());
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw PdfFile.damaged(file, e);
    }
  }

  private void add(PageInk page) {
    glyphs += page.reading(page.mainDirection()).size();
    if (page.isWordless()) {
      wordless.add(page.number());
    }
    if (page.isIllustrated()) {
      illustrated.add(page.number());
    }
    if (page.isScan() && transcripts.on(page.number()).isEmpty()) {
      scanned.add(page.number());
    }
    if (page.isScrambled()) {
      scrambled.add(page.number());
    }
    PageInk body = running.removeFrom(page);
    words.add(body, word -> transcripts.onPage(page.number(), word));
    List<Block> own = blocksAsRead(body).stream().map(this::asShown).toList();
    if (!blocks.isEmpty()
        && !own.isEmpty()
        && blocks.get(blocks.size() - 1) instanceof Table upper
        && own.get(0) instanceof Table lower
        && continues(upper, lower)) {
      blocks.set(
          blocks.size() - 1,
          new Table(Stream.concat(upper.rows().stream(), lower.rows().stream()).toList()));
      own = own.subList(1, own.size());
    }
    blocks.addAll(own);
  }

  private List<Block> blocks(PageInk page) {
    // A cover has too little text to show the body size; small print elsewhere can hide it.
    double bodySize =
        page.glyphs().size() > FULL_PAGE_GLYPHS ? medianSize(List.of(page)) : usualSize;
    RuledTables ruled = new RuledTables(page);
    List<Span> lines = Span.lines(ruled.free());
    PageColumns columns = new PageColumns(lines, ruled.tables());
    List<PlacedBlock> placed = new ArrayList<>(ruled.tables());
    List<Span> prose = new ArrayList<>();
    for (List<Span> part : columns.linesByPart(lines)) {
      SpacedTables spaced = new SpacedTables(part, page);
      placed.addAll(spaced.tables());
      prose.addAll(spaced.free());
    }
    placed.addAll(Paragraphs.of(prose, page.number(), bodySize));
    return columns.blocksByPart(placed).stream()
        .flatMap(part -> ReadingOrder.of(part).stream())
        .toList();
  }

  /** A wide table may be printed sideways on an upright page. */
  private List<Block> blocksAsRead(PageInk page) {
    Direction direction = page.mainDirection();
    List<Block> blocks = new ArrayList<>(blocks(page));
    if (direction != Direction.RIGHT) {
      blocks(page.turnedToRead(direction))
          .forEach(block -> blocks.add(moved(block, (number, box) -> direction.onPage(box))));
    }
    return blocks;
  }

  /** Undoes the straightening of a scan. */
  private Block asShown(Block block) {
    return transcripts.isEmpty() ? block : moved(block, transcripts::onPage);
  }

  private static Block moved(Block block, BiFunction<Integer, Box, Box> to) {
    IdentityHashMap<Cell, Cell> moved = new IdentityHashMap<>();
    UnaryOperator<List<Cell>> move =
        cells ->
            cells.stream().map(cell -> moved.computeIfAbsent(cell, c -> moved(c, to))).toList();
    return block instanceof Paragraph paragraph
        ? new Paragraph(move.apply(paragraph.lines()), paragraph.style())
        : new Table(((Table) block).rows().stream().map(move).toList());
  }

  private static Cell moved(Cell cell, BiFunction<Integer, Box, Box> to) {
    Place place = cell.place();
    int page = Objects.requireNonNull(place.page());
    Box box = to.apply(page, Objects.requireNonNull(place.box()));
    return new Cell(cell.text(), Place.page(page, box, place.recognised()));
  }

  /** A table goes on over the page if its columns stand where they stood. */
  private static boolean continues(Table upper, Table lower) {
    return upper.width() == lower.width()
        && IntStream.range(0, upper.width())
            .allMatch(c -> Math.abs(leftEdge(upper, c) - leftEdge(lower, c)) < SAME_EDGE);
  }

  private static double leftEdge(Table table, int column) {
    return table.rows().stream()
        .map(row -> row.get(column).place().box())
        .filter(Objects::nonNull)
        .mapToDouble(Box::left)
        .max()
        .orElse(0);
  }

  private static double medianSize(List<PageInk> pages) {
    int all = 0;
    NavigableMap<Double, Integer> counts = new TreeMap<>();
    for (PageInk page : pages) {
      List<Glyph> glyphs = page.glyphs();
      for (int i = 1, from = 0; i <= glyphs.size(); i++) {
        if (i == glyphs.size() || glyphs.get(i).size() != glyphs.get(from).size()) {
          counts.merge(glyphs.get(from).size(), i - from, Integer::sum);
          from = i;
        }
      }
      all += glyphs.size();
    }
    int smaller = 0;
    for (Map.Entry<Double, Integer> size : counts.entrySet()) {
      smaller += size.getValue();
      if (smaller > all / 2) {
        return size.getKey();
      }
    }
    return 10;
  }
}

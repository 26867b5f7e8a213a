package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.WordPage;
import partproof.datasheet.picture.Picture;
import partproof.datasheet.picture.Picture.Kind;
import partproof.datasheet.picture.Pictures;
import partproof.datasheet.pins.Pinout;
import partproof.datasheet.pins.Pinouts;
import partproof.part.Box;
import partproof.part.Category;
import partproof.part.Pin;

/** Reads a pin drawing whose labels must be recognised. */
public final class PinPictures {

  private static final int MAX_AT_THE_FRONT = 4;
  private static final int SCANNED_PAGES = 3;

  /** In points: how far a drawing may reach from its ground pin. */
  private static final double GROUND_REACH = 160;

  private static final Set<Category> UNNUMBERED =
      EnumSet.of(
          Category.CAPACITOR,
          Category.RESISTOR,
          Category.INDUCTOR,
          Category.CONNECTOR,
          Category.SWITCH);

  private PinPictures() {}

  /**
   * Looks where the text gives no pins, up to the first page that shows some. An LED's drawings are
   * read for its pads anyway, so they are also held against its table.
   */
  public static void read(Pictures pictures, Pinouts pinouts, Claims claims) {
    Category category = SheetCategory.of(claims);
    boolean led = category == Category.PIXEL || category == Category.LED;
    boolean lacking = pinouts.all().isEmpty();

    if (UNNUMBERED.contains(category) || !(lacking || led)) {
      return;
    }
    List<List<Drawing>> pages =
        new ArrayList<>(
            led ? Drawing.of(pictures, Kind.PACKAGE, Kind.PINS) : Drawing.of(pictures, Kind.PINS));
    if (!lacking || category == Category.LED) {
      pages.subList(Math.min(1, pages.size()), pages.size()).clear();
    } else if (!led) {
      pages.addAll(Drawing.of(pictures, atTheFront(pictures)));
    }
    if (lacking) {
      roundGrounds(pictures).forEach(part -> pages.addAll(Drawing.of(pictures, List.of(part))));
    }
    for (List<Drawing> page : pages) {
      List<Pinout> found = page.stream().flatMap(drawing -> read(drawing).stream()).toList();
      if (found.isEmpty() && lacking && category != Category.LED) {
        found =
            page.stream()
                .filter(PinPictures::namesASupply)
                .flatMap(drawing -> read(drawing.reread()).stream())
                .toList();
      }
      if (!found.isEmpty()) {
        // An LED has one package, whatever is printed near its drawing.
        found.forEach(each -> pinouts.add(led ? new Pinout("", each.source(), each.pins()) : each));
        return;
      }
    }
  }

  /** A scan has no frames to go by, but a ground that stands alone on it is likely a pin's name. */
  private static List<Picture> roundGrounds(Pictures pictures) {
    List<Picture> parts = new ArrayList<>();
    for (int page = 1; page <= SCANNED_PAGES; page++) {
      for (PageArt art : pictures.art(page).stream().toList()) {
        List<Box> grounds =
            art.words().stream()
                .filter(word -> word.recognised() && Labels.role(word.text()) == Pin.Role.GND)
                .map(Word::box)
                .toList();
        for (Box ground : grounds) {
          if (parts.stream()
              .noneMatch(
                  part ->
                      part.page() == art.number()
                          && part.box().grown(-GROUND_REACH / 2).holds(ground))) {
            parts.add(pictures.at(art, ground.grown(GROUND_REACH)));
          }
        }
      }
    }
    return parts.stream().limit(MAX_AT_THE_FRONT).toList();
  }

  private static boolean namesASupply(Drawing drawing) {
    return drawing.labels().stream()
        .filter(Word::recognised)
        .map(word -> Labels.role(word.text()))
        .anyMatch(role -> role == Pin.Role.GND || role == Pin.Role.VDD);
  }

  /** A short sheet draws its pins there, under any heading or none. */
  private static List<Picture> atTheFront(Pictures pictures) {
    return IntStream.rangeClosed(1, PinDrawings.FRONT_PAGES)
        .boxed()
        .flatMap(page -> pictures.on(page).stream())
        .limit(MAX_AT_THE_FRONT)
        .toList();
  }

  public static List<Pinout> read(Drawing drawing) {
    List<Word> labels = drawing.labels();
    if (labels.stream().noneMatch(Word::recognised)) {
      return List.of();
    }
    return Stream.of(labels, Labels.parted(labels))
        .distinct()
        .map(words -> read(drawing, LostNumbers.restored(words)))
        .filter(pinouts -> !pinouts.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Pinout> read(Drawing drawing, List<Word> labels) {
    List<Word> words = Stream.concat(labels.stream(), drawing.around().stream()).toList();
    return PinDrawings.inPicture(new WordPage(drawing.picture().page(), words));
  }
}

package partproof.datasheet.body;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.drawing.Drawing;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Ink;
import partproof.datasheet.picture.Picture.Kind;
import partproof.datasheet.picture.Pictures;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.PadOrder;
import partproof.part.Pin.Role;
import partproof.part.Reading;

/** Claims what an LED's drawings show of its package, unless they disagree. */
public final class PackageDrawings {

  private static final Phrase INCHES = Words.of(PackageDrawings.class).compile("{inches}");

  private record Shown(PadOrder order, PadView view, Evidence evidence) {}

  private PackageDrawings() {}

  /** Reads page after page until the size is known, and the pads of an LED that has them named. */
  public static void read(Pictures pictures, Claims claims) {
    Category category = SheetCategory.of(claims);
    boolean led =
        claims.has(Key.CATEGORY)
            ? category == Category.PIXEL || category == Category.LED
            : claims.value(Key.KIND).equals("led");
    if (!led) {
      return;
    }
    List<Role> pins = pins(claims);
    boolean padded = pins.size() >= 4 && pins.size() <= 8 && pins.size() % 2 == 0;
    List<List<Drawing>> pages = Drawing.of(pictures, Kind.PACKAGE, Kind.PINS);
    for (List<Drawing> page : pages) {
      page.forEach(drawing -> claimSize(drawing, claims));
      if (page.equals(pages.get(0)) && !claims.has(Key.PACKAGE_LENGTH)) {
        claimSize(page.get(0).reread(), claims);
      }
      padded = padded && !claimPads(page, pins, claims);
    }
  }

  /**
   * A size that the text gives stands, since sheets count the leads in one place and not another.
   */
  static void claimSize(Drawing drawing, Claims claims) {
    if (claims.has(Key.PACKAGE_LENGTH)) {
      return;
    }
    Views views = new Views(drawing.words());
    Ink ink = drawing.picture().ink();
    BodySize.among(Dimension.in(drawing.labels(), ink, views.say(INCHES)), ink, views)
        .filter(size -> !drawing.showsPacking())
        .ifPresent(
            size -> {
              Evidence evidence =
                  cite(drawing, List.of(size.level().word(), size.upright().word()), " × ");
              claims.fromProse(
                  Key.PACKAGE_LENGTH, Reading.of(Bounds.typical(size.length()), evidence));
              claims.fromProse(
                  Key.PACKAGE_WIDTH, Reading.of(Bounds.typical(size.width()), evidence));
            });
  }

  /**
   * Every view must agree, and it takes two to show four pads in an order that no LED has had.
   *
   * @return whether any view shows the pads
   */
  static boolean claimPads(List<Drawing> drawings, List<Role> pins, Claims claims) {
    List<Shown> shown = new ArrayList<>();
    for (Drawing drawing : drawings) {
      Views views = new Views(drawing.words());
      Ink ink = drawing.picture().ink();
      for (PadView view : PadView.in(drawing.labels(), ink, pins)) {
        Evidence evidence =
            cite(drawing, view.labels().stream().map(PadView.Label::word).toList(), " ");
        view.order(views, ink).ifPresent(order -> shown.add(new Shown(order, view, evidence)));
      }
    }
    shown.stream()
        .findFirst()
        .filter(first -> shown.stream().allMatch(other -> other.order.equals(first.order)))
        .filter(
            first ->
                pins.size() > 4
                    || first.order.layout().isPresent()
                    || shown.stream()
                        .anyMatch(other -> !other.view.body().overlaps(first.view.body())))
        .ifPresent(
            first ->
                claims.fromProse(
                    Key.PACKAGE_PADS, Reading.of(first.order.label(), first.evidence)));
    return !shown.isEmpty();
  }

  private static List<Role> pins(Claims claims) {
    List<Role> pins = new ArrayList<>();
    for (Key key = Key.pin(1); claims.has(key); key = Key.pin(pins.size() + 1)) {
      if (claims.distinctValues(key) > 1) {
        return List.of();
      }
      pins.add(Role.valueOf(claims.value(key)));
    }
    return pins;
  }

  private static Evidence cite(Drawing drawing, List<Word> words, String between) {
    return new Evidence(
        drawing.picture().place(words),
        words.stream().map(Word::text).collect(Collectors.joining(between)));
  }
}

package partproof.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Identity;
import partproof.board.circuit.PartNumbers;
import partproof.board.model.Component;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.reflow.Mounting;
import partproof.text.Message;

/** Chooses a component's sheet among a project's. Components that are alike are matched once. */
final class SheetMatcher {
  /** A tab, an exposed pad and mounting pads may come on top of a package's pins. */
  private static final int MOST_EXTRA_PADS = 2;

  /** Too many sorts of part share the packages that have two. */
  private static final int FEWEST_TELLING_PADS = 3;

  /**
   * The sheet that was taken, resolved for the ordered number, and the paths of those it beat.
   *
   * @param claim null if a person chose it
   */
  record Match(String path, Identity identity, @Nullable Claim claim, List<String> beaten) {
    Message why(Message matches) {
      return claim == null
          ? Message.of("project:sheet_matcher.chosen_part_2", matches)
          : claim.why(matches);
    }

    String number() {
      return identity.part().chosen().number();
    }
  }

  /** A sheet that may be a component's, and the number that says so. */
  private record Offer(FiledSheet filed, Claim claim, String number) {
    boolean isOf(String ordered) {
      return number.equals(ordered) || claim == Claim.ORDER_CODE;
    }
  }

  /** All that matching asks of a component. */
  private record Named(List<String> codes, String value, String footprint, int pads) {
    static Named of(Component each) {
      return new Named(each.codes(), each.value(), each.footprint(), each.padNames().size());
    }

    /** The surest first. A footprint is often borrowed, so it counts only if there is no value. */
    List<String> numbers() {
      return Stream.concat(codes.stream(), Stream.of(value.isEmpty() ? footprint : value))
          .flatMap(PartNumbers::namedBy)
          .distinct()
          .toList();
    }
  }

  private final List<FiledSheet> sheets;
  private final String board;
  private final Map<Named, Optional<Match>> matched = new HashMap<>();
  private final Map<List<String>, Revisions> resolved = new HashMap<>();

  /** {@code board} is the board's path. */
  SheetMatcher(List<FiledSheet> sheets, String board) {
    this.sheets = sheets;
    this.board = board;
  }

  Optional<Match> match(Component component) {
    return sheets.isEmpty()
        ? Optional.empty()
        : matched.computeIfAbsent(Named.of(component), this::best);
  }

  /** The sheet that a person chose, for the component's number if that is one of the sheet's. */
  Match chosen(Component component, FiledSheet filed) {
    String number =
        Named.of(component).numbers().stream()
            .filter(each -> !PartNumbers.isOrderCode(each) && Claim.of(filed, each).isPresent())
            .findFirst()
            .orElse(filed.sheet().part().mpn());
    return new Match(
        filed.path(), new Identity(part(filed, number), Identity.By.CHOICE), null, List.of());
  }

  /** Whether a semiconductor that has no number, such as one valued 3.3V, has a sheet's package. */
  static boolean mayBe(Component component, Sheet sheet) {
    Named named = Named.of(component);
    if (named.pads() < FEWEST_TELLING_PADS
        || !Mounting.isSemiconductor(List.of(component.reference()))
        || Stream.concat(named.codes().stream(), Stream.of(named.value()))
            .flatMap(PartNumbers::namedBy)
            .anyMatch(
                number -> !PartNumbers.isOrderCode(number) && !PartNumbers.isHouseNumber(number))) {
      return false;
    }
    String footprint = named.footprint();
    return PackageName.of(footprint.substring(footprint.indexOf(':') + 1))
        .flatMap(
            lands ->
                PackageName.of(sheet.part().packagedAs(lands::mayBe).sheet()).filter(lands::mayBe))
        .filter(own -> own.likelyPins() == named.pads())
        .isPresent();
  }

  private Optional<Match> best(Named named) {
    List<String> numbers = named.numbers();
    String ordered = PartNumbers.ordered(numbers);
    List<Offer> offers = new ArrayList<>();
    for (FiledSheet filed : sheets) {
      numbers.stream()
          .flatMap(number -> Claim.of(filed, number).map(c -> new Offer(filed, c, number)).stream())
          .filter(offer -> holds(offer, ordered, named.pads()))
          .min(Comparator.comparing(Offer::claim))
          .ifPresent(offers::add);
    }
    offers.sort(preference(ordered));
    if (offers.isEmpty()) {
      return Optional.empty();
    }
    Offer best = offers.get(0);
    Identity.By by = named.value().contains(best.number()) ? Identity.By.VALUE : Identity.By.CODE;
    return Optional.of(
        new Match(
            best.filed().path(),
            new Identity(part(best, ordered), by),
            best.claim(),
            offers.stream().skip(1).map(offer -> offer.filed().path()).toList()));
  }

  /**
   * The ordered number's sheet; then the surer; a datasheet before a brief, which has no ratings;
   * the nearer to the board; the later; the fuller.
   */
  private Comparator<Offer> preference(String ordered) {
    return Comparator.comparing((Offer offer) -> !offer.isOf(ordered))
        .thenComparing(offer -> !offer.claim().isSure())
        .thenComparing(offer -> !offer.filed().sheet().hasRatings())
        .thenComparing(offer -> offer.claim() != Claim.ORDER_CODE)
        .thenComparing(Offer::claim)
        .thenComparing(offer -> ProjectFiles.distance(offer.filed().path(), board))
        .thenComparing(
            offer -> offer.filed().sheet().whole().value(Key.DATE).orElse(""),
            Comparator.reverseOrder())
        .thenComparing(offer -> -offer.filed().sheet().whole().parameters().size());
  }

  /**
   * What is ordered gets fitted, whatever the symbol is called. A thin claim needs the pads too.
   */
  private boolean holds(Offer offer, String ordered, int pads) {
    if (offer.isOf(ordered) && offer.claim().isSure()) {
      return true;
    }
    Category category = Category.of(offer.filed().sheet().whole());
    // An XL-2020RGBC-WS2812B speaks a WS2812B's protocol, and has neither its pins nor its limits.
    boolean within = PartNumbers.key(ordered).contains(PartNumbers.key(offer.number()));
    if (!offer.isOf(ordered)
        && (within ? category == Category.PIXEL : PartNumbers.areRivals(ordered, offer.number()))) {
      return false;
    }
    int pins =
        PackageName.of(part(offer, ordered).chosen().sheet()).map(PackageName::pins).orElse(0);
    return pins == 0
        || pads == 0
        || category == Category.CONNECTOR
        || Math.abs(pads - pins) <= Math.max(MOST_EXTRA_PADS, pins / 8);
  }

  /**
   * Resolved for the ordered number, unless that is a house number or the sheet lists the other.
   */
  private Revisions part(Offer offer, String ordered) {
    boolean fuller =
        offer.claim() == Claim.ORDER_CODE
            ? !ordered.isEmpty()
            : offer.claim() != Claim.VARIANT
                && PartNumbers.key(ordered).contains(PartNumbers.key(offer.number()));
    return part(offer.filed(), fuller ? ordered : offer.number());
  }

  private Revisions part(FiledSheet filed, String number) {
    Part read = filed.sheet().part();
    Source source = new Source(filed.path(), read.source().sha256());
    return resolved.computeIfAbsent(
        List.of(filed.path(), number),
        key -> new Revisions(new Part(number, read.revision(), source, read.whole()), List.of()));
  }
}

package partproof.sourcing.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.sourcing.Article;
import partproof.sourcing.SavedOffer;
import partproof.sourcing.bom.BomLine;
import partproof.sourcing.bom.Match;
import partproof.text.Message;

/**
 * The offers that surely sell what a line of a BOM names.
 *
 * @param doubt why some or all that it might mean are not among them; may be empty
 */
record LineOffers(List<SavedOffer> offers, Message doubt) {
  static LineOffers of(Match match, OfferBook book) {
    if (match.state() == Match.State.CONFLICT) {
      return new LineOffers(List.of(), match.reason());
    }
    BomLine line = match.line();
    Part part = match.part() == null ? null : match.part().chosen();
    List<String> numbers = numbers(line, part, book);
    List<SavedOffer> coded =
        Stream.concat(line.orderCodes().stream(), names(line).stream())
            .flatMap(code -> book.withCode(code).stream())
            .toList();
    // A price list that gives only order codes does not say what they sell.
    List<SavedOffer> sure =
        new ArrayList<>(
            coded.stream().filter(it -> book.same(it.number(), it.offer().orderCode())).toList());
    coded.stream()
        .filter(it -> part != null && book.same(it.number(), part.mpn()))
        .forEach(sure::add);
    List<String> sold =
        coded.stream()
            .filter(it -> !sure.contains(it))
            .map(SavedOffer::number)
            .distinct()
            .sorted()
            .toList();

    Message doubt = Message.NONE;
    if (sold.isEmpty()
        || sold.stream()
            .anyMatch(it -> numbers.stream().anyMatch(number -> book.same(number, it)))) {
      numbers.forEach(number -> sure.addAll(book.forNumber(number)));
    } else if (sold.size() == 1 && codeSettles(match, part, sold.get(0), book)) {
      sure.addAll(book.forNumber(sold.get(0)));
    } else {
      numbers.forEach(number -> sure.addAll(book.forNumber(number)));
      doubt =
          Message.of(
              "sourcing.quote:line_offers.order_code_offered_but",
              Message.either(sold),
              line.name());
    }
    if (sure.isEmpty() && doubt.isEmpty()) {
      doubt = whyNone(match, part, book);
    }
    return new LineOffers(inOrder(sure.stream()), doubt);
  }

  /** For an approved substitute. */
  static List<SavedOffer> of(Part part, OfferBook book) {
    return inOrder(
        Article.numbersOf(part).stream().flatMap(number -> book.forNumber(number).stream()));
  }

  /** Each once, in an order that does not depend on the database. */
  private static List<SavedOffer> inOrder(Stream<SavedOffer> offers) {
    Map<Long, SavedOffer> byId = new TreeMap<>();
    offers.forEach(offer -> byId.put(offer.id(), offer));
    return List.copyOf(byId.values());
  }

  /** A value names the part only where there is no number, and never if it is just 10k or 100nF. */
  private static List<String> names(BomLine line) {
    if (!line.number().isEmpty()) {
      return List.of(line.number());
    }
    return line.passive().isPresent() && line.numberedPassives().isEmpty()
        ? List.of()
        : line.values();
  }

  private static List<String> numbers(BomLine line, @Nullable Part part, OfferBook book) {
    Stream<String> written =
        names(line).stream().filter(name -> !book.forNumber(name).isEmpty()).limit(1);
    return part == null
        ? written.toList()
        : Stream.concat(
                Article.numbersOf(part).stream(),
                line.number().isEmpty() ? Stream.empty() : written)
            .toList();
  }

  /**
   * An order code may narrow a family down to one variant, but never outranks the maker's number.
   */
  private static boolean codeSettles(
      Match match, @Nullable Part part, String sold, OfferBook book) {
    if (part != null) {
      return part.number().equals(part.mpn())
          && part.offers(sold)
          && (part.whole().variants().stream().noneMatch(it -> book.same(it.mpn(), part.mpn()))
              || match.line().texts().stream().noneMatch(text -> book.same(text, part.mpn())));
    }
    BomLine line = match.line();
    // A doubtful line's value may be the number of another part than its code sells.
    boolean contradicted =
        match.state() == Match.State.DOUBTFUL
            && line.number().isEmpty()
            && line.values().stream().anyMatch(value -> value.matches(".*\\d{3}.*"))
            && line.values().stream()
                .noneMatch(value -> sold.regionMatches(true, 0, value, 0, value.length()));
    return !contradicted
        && (line.number().isEmpty()
            ? line.numberedPassives().isEmpty()
            : !book.withCode(line.number()).isEmpty());
  }

  private static Message whyNone(Match match, @Nullable Part part, OfferBook book) {
    if (part != null && !book.forNumber(part.mpn()).isEmpty()) {
      return Message.of("sourcing.quote:line_offers.offers_do_not_say", part.mpn());
    }
    if (match.state() == Match.State.DOUBTFUL) {
      return Message.of(
          "sourcing.quote:line_offers.may_which_not_assumed", Message.either(match.offered()));
    }
    return names(match.line()).isEmpty() && match.line().orderCodes().isEmpty()
        ? Message.of("sourcing.quote:line_offers.line_gives_no_part")
        : Message.NONE;
  }
}

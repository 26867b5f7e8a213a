package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.datasheet.table.Row;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** Optical rows that name no colour. They are read only if the sheet is of a one-colour LED. */
public final class SoleColour {
  private record Offer(String key, Reading reading, Row row) {}

  private final List<Offer> offers = new ArrayList<>();

  /** A key with any colour for its {@code *}, to find its unit by. */
  public static String anyKey(String key) {
    return key.replace("*", Colour.RED.label());
  }

  public void offer(String key, Reading reading, Row row) {
    offers.add(new Offer(key, reading, row));
  }

  /** The wavelength tells the colour. Several values of one quantity are bins or several dice. */
  public void claim(Claims claims) {
    List<Colour> colours =
        Stream.of(Colour.RED, Colour.GREEN, Colour.BLUE)
            .filter(colour -> isLit(colour, claims))
            .toList();
    if (colours.size() != 1 || claims.has(Key.pin(3))) {
      return;
    }
    List<String> named =
        offers.stream()
            .map(offer -> offer.key.replace("*", colours.get(0).label()))
            .filter(id -> claims.has(new Key(id)))
            .toList();
    for (Offer offer : offers) {
      String key = offer.key.replace("*", colours.get(0).label());
      boolean alone =
          offers.stream()
              .noneMatch(
                  other ->
                      !other.equals(offer)
                          && other.key.equals(offer.key)
                          && shareBound(offer, other));
      if (alone && !named.contains(key) && Plausibility.allows(key, offer.reading.bounds())) {
        claims.fromTable(new Key(key), offer.reading);
        offer.row.markUnderstood();
      }
    }
  }

  private static boolean shareBound(Offer one, Offer other) {
    return Stream.of(Bound.values())
        .anyMatch(
            bound ->
                bound.of(one.reading.bounds()) != null && bound.of(other.reading.bounds()) != null);
  }

  private boolean isLit(Colour colour, Claims claims) {
    Key key = new Key("optical." + colour.label() + ".wavelength");
    return claims.has(key)
        || offers.stream()
            .anyMatch(
                offer ->
                    offer.key.endsWith(".wavelength") && isWithin(colour, offer.reading.bounds()));
  }

  /** Narrower than what is plausible for a named colour: amber and cyan are none of ours. */
  private static boolean isWithin(Colour colour, Bounds nanometres) {
    double from = colour == Colour.RED ? 615 : colour == Colour.GREEN ? 510 : 445;
    double to = colour == Colour.RED ? 665 : colour == Colour.GREEN ? 577 : 480;
    return nanometres.figures().stream()
        .allMatch(figure -> figure.constant() >= from && figure.constant() <= to);
  }
}

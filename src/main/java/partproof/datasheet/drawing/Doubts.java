package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.WordPage;
import partproof.datasheet.pins.Pinout;
import partproof.part.Box;
import partproof.part.Evidence;
import partproof.part.Pin;
import partproof.part.Place;

/** Marks the pins that were recognised, and leaves out those whose names may be misread. */
final class Doubts {
  /** A name that is not a known one is left out if it is less sure than this. */
  private static final double SURE = 0.6;

  private static final Pattern MISREAD_SUPPLY =
      Pattern.compile("\\d?(?:[YU](?:DD|CC|SS)|DD|V[O0][DO0]|VD0|[C6O]?ND|GN[^D]?|G[HM]D)\\d?");
  private static final Pattern WITH_ANOTHERS_NUMBER =
      Pattern.compile("(?i)(?:v[cds]{2}|gnd) \\d+|\\d+ .*");

  private Doubts() {}

  /** Empty if the last pin is in doubt, since it tells how many there are. */
  static Optional<Pinout> settled(Pinout pinout, WordPage page) {
    List<Pinout.Entry> pins = new ArrayList<>();
    for (Pinout.Entry pin : pinout.pins()) {
      Box box = Objects.requireNonNull(pin.evidence().place().box());
      List<Word> recognised =
          page.words().stream().filter(word -> word.recognised() && box.holds(word.box())).toList();
      if (recognised.isEmpty()) {
        pins.add(pin);
      } else if (!isDoubtful(pin.name(), recognised)) {
        Evidence marked = new Evidence(Place.page(page.number(), box, true), pin.evidence().text());
        pins.add(new Pinout.Entry(pin.id(), pin.name(), marked));
      }
    }
    return Optional.of(new Pinout(pinout.label(), pinout.source(), pins))
        .filter(sure -> sure.count() == pinout.count());
  }

  private static boolean isDoubtful(String name, List<Word> words) {
    boolean unsure =
        words.stream()
            .filter(word -> word.text().length() > 1 && name.contains(word.text()))
            .anyMatch(word -> word.confidence() < SURE);
    boolean known = Labels.role(name) != Pin.Role.OTHER || name.equals("VEE");
    return WITH_ANOTHERS_NUMBER.matcher(name).matches()
        || (!known && (unsure || MISREAD_SUPPLY.matcher(name).matches()));
  }
}

package partproof.board.circuit;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.part.Revisions;
import partproof.pixel.board.circuit.Pixels;

/** Tells which part a component is. A name that only resembles a part's number names nothing. */
public final class Identities {
  /** Words that footprints and symbols add to a number without meaning another part. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?i)LED|SMD|SMT|RGB|PLCC-?\\d?|[PLW]?[\\d.]+(?:x[\\d.]+)*mm|(?:reverse|back|top)-?(?:mount)?|hand-?solder\\w*|narrow|(?:per-key|underglow|reversible|single-side)+|[BF]|SOP?-?8|SOIC-?8");

  private final Function<String, Optional<Revisions>> catalogue;
  private final Map<String, Optional<Revisions>> asked = new HashMap<>();
  private final Map<String, Optional<Revisions>> byName = new HashMap<>();
  private final IdentityHashMap<Revisions, Map<Identity.By, Identity>> identities =
      new IdentityHashMap<>();
  private final Map<String, Revisions> chosen = new LinkedHashMap<>();

  /**
   * Takes choices as {@code PART}, for every pixel, or {@code VALUE=PART}.
   *
   * @param catalogue the part that has a text as its number, alias or order code
   * @param find the part that a person named; throws if there is none
   */
  public Identities(
      Function<String, Optional<Revisions>> catalogue,
      List<String> choices,
      Function<String, Revisions> find) {
    this.catalogue = catalogue;
    for (String choice : choices.stream().filter(text -> !text.isBlank()).toList()) {
      int sign = choice.lastIndexOf('=');
      String key = choice.substring(0, Math.max(0, sign)).strip().toUpperCase(Locale.ROOT);
      if (chosen.put(key, find.apply(choice.substring(sign + 1).strip())) != null) {
        throw new BadInputException(
            key.isEmpty()
                ? "two parts are named for every LED; name each one's value, as in VALUE=PART"
                : "two parts are named for " + key);
      }
    }
  }

  /**
   * A choice that fits no component is a slip, and would leave the person's question unanswered.
   */
  public void requireChoicesOn(Board board) {
    Set<String> unused = new LinkedHashSet<>(chosen.keySet());
    unused.remove("");
    board.components().forEach(component -> keys(component).forEach(unused::remove));
    if (!unused.isEmpty()) {
      throw new BadInputException(
          board.file()
              + " has no component with the value, reference or footprint "
              + String.join(" or ", unused));
    }
  }

  /** What a person chose for it, else what the design says. */
  public Optional<Identity> fitted(Component component, boolean pixel) {
    return Stream.concat(keys(component), pixel ? Stream.of("") : Stream.empty())
        .map(chosen::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(part -> identity(part, Identity.By.CHOICE))
        .or(() -> designed(component));
  }

  /** The footprint speaks only where the value names no pixel of its own. */
  public Optional<Identity> designed(Component component) {
    return component.codes().stream()
        .flatMap(code -> lookUp(code).stream())
        .findFirst()
        .map(part -> identity(part, Identity.By.CODE))
        .or(
            () ->
                named(component.value())
                    .map(part -> identity(part, Identity.By.VALUE))
                    .filter(unused -> component.codes().stream().noneMatch(Pixels::isPixelName)))
        .or(
            () ->
                Stream.concat(Stream.of(component.value()), component.codes().stream())
                        .anyMatch(Pixels::isPixelName)
                    ? Optional.empty()
                    : named(component.footprint())
                        .map(part -> identity(part, Identity.By.FOOTPRINT)));
  }

  private Identity identity(Revisions part, Identity.By by) {
    return identities
        .computeIfAbsent(part, key -> new EnumMap<>(Identity.By.class))
        .computeIfAbsent(by, key -> Identity.of(part, by));
  }

  private static Stream<String> keys(Component component) {
    return Stream.of(component.reference(), component.value(), component.footprint())
        .filter(key -> !key.isEmpty())
        .map(key -> key.toUpperCase(Locale.ROOT));
  }

  private Optional<Revisions> named(String name) {
    return byName.computeIfAbsent(name, this::within);
  }

  private Optional<Revisions> within(String name) {
    String number =
        Stream.of(name.split("[\\s_(),]+"))
            .filter(word -> !NEUTRAL.matcher(word).matches())
            .collect(Collectors.joining("-"));
    // Libraries put their own initials in front, and Eagle adds the package. A driver IC in a 5050
    // body is an LED.
    return lookUp(name)
        .or(() -> lookUp(number))
        .or(() -> lookUp(number.replaceFirst("(?<=\\d)-(?=[A-Za-z]{3})", "")))
        .or(
            () ->
                lookUp(number.replaceFirst("^[A-Za-z]{2,3}-(?=[A-Za-z]{2})|-?5050$", ""))
                    .filter(part -> !part.chosen().isDriver()));
  }

  private Optional<Revisions> lookUp(String text) {
    return text.length() < 3 ? Optional.empty() : asked.computeIfAbsent(text, catalogue);
  }
}

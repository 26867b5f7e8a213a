package partproof.pixel.controller.advice;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.BitWindows;
import partproof.pixel.SharedSpeed;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.pixel.controller.PixelRun;
import partproof.pixel.controller.Pulse;
import partproof.pixel.controller.build.Platforms;
import partproof.report.Finding;
import partproof.report.Verdict;

/**
 * Settings that serve some parts on one firmware, or why there are none.
 *
 * @param settings text to paste; empty if the firmware cannot do it
 * @param options the {@code chip} and {@code library-version} that the settings hold for
 * @param notes the reason for a refusal, or what is less than a pass in the settings' own check
 */
public record Suggestion(
    String firmware,
    Verdict verdict,
    String settings,
    Map<String, String> options,
    List<String> notes) {
  public static final List<String> FIRMWARES = Drafts.firmwares();

  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("esphome", "ESPHome"),
          Map.entry("fastled", "FastLED"),
          Map.entry("wled", "WLED"),
          Map.entry("zephyr", "Zephyr"),
          Map.entry("qmk", "QMK"),
          Map.entry("adafruit", "Adafruit NeoPixel"),
          Map.entry("micropython", "MicroPython"),
          Map.entry("circuitpython", "CircuitPython"),
          Map.entry("klipper", "Klipper"),
          Map.entry("esp-idf", "ESP-IDF"),
          Map.entry("neopixelbus", "NeoPixelBus"));

  private record Tried(Draft draft, Trial trial) {
    boolean fits() {
      return trial.pulsesFit() && trial.worst().verdict() != Verdict.FAIL;
    }
  }

  /** Every draft goes through the check itself, so a suggestion cannot disagree with it. */
  public static Suggestion of(List<Part> parts, String named, ControllerOptions given) {
    String firmware = named.toLowerCase(Locale.ROOT).replaceFirst("^zmk$", "zephyr");
    if (!FIRMWARES.contains(firmware) || parts.isEmpty()) {
      throw new BadInputException(
          parts.isEmpty()
              ? "name a part"
              : "'" + firmware + "' is not one of " + String.join(", ", FIRMWARES));
    }
    if (!Platforms.runsOn(firmware, given.chip())) {
      return none(
          firmware, Verdict.FAIL, title(firmware) + " does not run on " + given.chip() + ".");
    }
    Optional<Part> clocked = parts.stream().filter(Part::isClocked).findFirst();
    if (clocked.isPresent()) {
      return none(
          firmware,
          Verdict.UNKNOWN,
          clocked.get().mpn()
              + " takes a clock line, and only single-wire settings are suggested.");
    }
    List<Suggestion> refusals = new ArrayList<>();
    for (SharedSpeed speed : SharedSpeed.of(parts)) {
      Suggestion suggestion = atOneSpeed(speed.parts(), firmware, given).noting(speed.note());
      if (!suggestion.settings.isEmpty()) {
        return suggestion;
      }
      refusals.add(suggestion);
    }
    return refusals.get(0);
  }

  /** For a list of every firmware, where one may not know the chip that another does. */
  public static List<Suggestion> ofEveryFirmware(List<Part> parts, ControllerOptions given) {
    List<Suggestion> all = new ArrayList<>();
    for (String firmware : FIRMWARES) {
      try {
        all.add(of(parts, firmware, given));
      } catch (BadInputException e) {
        all.add(none(firmware, Verdict.UNKNOWN, "Not judged: " + e.getMessage() + "."));
      }
    }
    return all;
  }

  private static Suggestion atOneSpeed(List<Part> parts, String firmware, ControllerOptions given) {
    List<String> orders =
        given
            .order("strip-order")
            .map(PixelRun::order)
            .map(List::of)
            .orElseGet(
                () ->
                    parts.stream()
                        .flatMap(part -> part.sheet().value("protocol.color_order").stream())
                        .distinct()
                        .toList());
    Optional<String> conflict = conflict(parts, orders);
    if (conflict.isPresent()) {
      return none(firmware, Verdict.FAIL, "No settings serve them all: " + conflict.get());
    }
    int pixels =
        given.text("pixels").matches("[1-9]\\d{0,4}")
            ? Integer.parseInt(given.text("pixels"))
            : TargetSignal.PLACEHOLDER_PIXELS;
    Optional<TargetSignal> aim =
        TargetSignal.of(
            parts,
            orders.isEmpty() ? "GRB" : orders.get(0),
            pixels,
            given.chip().isEmpty() ? List.of() : List.of(given.chip()));
    if (aim.isEmpty()
        || parts.stream().anyMatch(part -> part.parameter(Pulse.T0H.key()).isEmpty())) {
      return none(
          firmware,
          Verdict.UNKNOWN,
          "A sheet gives no limits for the high times, so no settings can be vouched for.");
    }
    List<Tried> tried =
        Drafts.of(firmware, aim.get())
            .map(draft -> narrowed(draft, given))
            .distinct()
            .map(draft -> tryOut(draft, parts, given))
            .toList();
    return tried.stream()
        .filter(Tried::fits)
        .min(Comparator.comparing(Tried::trial, Trial.BEST_FIRST))
        .map(best -> accepted(firmware, best))
        .orElseGet(() -> refusal(firmware, tried, aim.get()));
  }

  private static Optional<String> conflict(List<Part> parts, List<String> orders) {
    if (orders.size() > 1) {
      return Optional.of(
          "the parts expect "
              + String.join(" and ", orders)
              + ". For the timing alone, choose one with --strip-order.");
    }
    return Stream.of(Pulse.T0H, Pulse.T1H)
        .filter(
            pulse ->
                parts.size() > 1 && !BitWindows.common(parts, pulse.key()).limits().isOrdered())
        .findFirst()
        .map(pulse -> "their windows for " + pulse + " do not meet. Put them on separate outputs.");
  }

  private static Suggestion accepted(String firmware, Tried best) {
    Map<String, String> options = new TreeMap<>(best.draft.options());
    options.values().removeIf(String::isEmpty);
    List<String> notes =
        best.trial.findings().stream()
            .filter(f -> f.verdict() != Verdict.PASS)
            .sorted(Comparator.comparing(Finding::verdict).reversed())
            .map(said -> said.message().text())
            .distinct()
            .toList();
    return new Suggestion(
        firmware, best.trial.worst().verdict(), best.draft.text(), options, notes);
  }

  private static Suggestion refusal(String firmware, List<Tried> tried, TargetSignal aim) {
    String setting = "No setting of " + title(firmware);
    String where = aim.chips().stream().map(chip -> " on " + chip).collect(Collectors.joining());
    return tried.stream()
        .max(Comparator.comparingDouble(each -> each.trial.margin()))
        .map(
            nearest ->
                none(
                    firmware,
                    nearest.trial.worst().verdict(),
                    setting
                        + " is known to fit"
                        + where
                        + ". At best: "
                        + nearest.trial.worst().message().text()))
        .orElseGet(
            () ->
                none(
                    firmware,
                    Verdict.FAIL,
                    setting + " is known to send " + aim.order() + where + "."));
  }

  private static Draft narrowed(Draft draft, ControllerOptions given) {
    return draft.assuming(
        given.chip().isEmpty() ? draft.chip() : given.chip(),
        given.libraryVersion().isEmpty() ? draft.version() : given.libraryVersion());
  }

  private static Tried tryOut(Draft draft, List<Part> parts, ControllerOptions given) {
    Map<String, String> options = new HashMap<>(draft.options());
    options.put("strip-order", given.text("strip-order"));
    List<Finding> findings = new ArrayList<>();
    for (Part part : parts) {
      FittedParts fitted =
          FittedParts.named(List.of(part.mpn()), name -> new Revisions(part, List.of()));
      ControllerCheck.withoutRemedies(draft.file(), fitted, ControllerOptions.parse(options))
          .findings()
          .stream()
          .filter(
              finding -> finding.rule().matches("(?:timing|protocol)\\..*|controller\\.outputs"))
          .forEach(
              finding ->
                  findings.add(
                      parts.size() == 1
                          ? finding
                          : finding.withVerdict(
                              finding.verdict(), part.mpn() + ": " + finding.message().text())));
    }
    return new Tried(draft, new Trial(findings));
  }

  private static Suggestion none(String firmware, Verdict verdict, String why) {
    return new Suggestion(firmware, verdict, "", Map.of(), List.of(why));
  }

  /** After the reason for a refusal, and before any other note. */
  private Suggestion noting(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(settings.isEmpty() ? notes.size() : 0, note);
    return note.isEmpty()
        ? this
        : new Suggestion(firmware, verdict, settings, options, List.copyOf(all));
  }

  private static String title(String firmware) {
    return TITLES.getOrDefault(firmware, firmware);
  }

  /** The firmware as its makers spell it. */
  public String title() {
    return title(firmware);
  }

  /** {@code --chip esp32 --library-version 16}, or empty if the settings hold for all. */
  public String flags() {
    return options.entrySet().stream()
        .map(e -> "--" + e.getKey() + " " + e.getValue())
        .collect(Collectors.joining(" "));
  }

  public ObjectNode toJson() {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("for", firmware).put("verdict", verdict.label());
    if (!settings.isEmpty()) {
      json.put("settings", settings);
    }
    options.forEach(json.putObject("options")::put);
    notes.forEach(json.putArray("notes")::add);
    return json;
  }
}

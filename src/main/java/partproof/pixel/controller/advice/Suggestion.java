package partproof.pixel.controller.advice;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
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
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.BitWindows;
import partproof.pixel.SharedSpeed;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.pixel.controller.adafruit.AdafruitAdvice;
import partproof.pixel.controller.build.Platforms;
import partproof.pixel.controller.esphome.EsphomeAdvice;
import partproof.pixel.controller.espidf.IdfAdvice;
import partproof.pixel.controller.fastled.FastLedAdvice;
import partproof.pixel.controller.klipper.KlipperAdvice;
import partproof.pixel.controller.neopixelbus.NeoPixelBusAdvice;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.python.CircuitPythonAdvice;
import partproof.pixel.controller.python.MicroPythonAdvice;
import partproof.pixel.controller.qmk.QmkAdvice;
import partproof.pixel.controller.rpi.RpiAdvice;
import partproof.pixel.controller.wled.WledDrafts;
import partproof.pixel.controller.zephyr.ZephyrAdvice;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Settings that serve some parts on one firmware, or why there are none.
 *
 * @param settings text to paste; empty if the firmware cannot do it
 * @param options the {@code chip} and {@code library-version} that the settings hold for
 * @param notes the reason for a refusal, or what is less than a pass in the settings' own check
 */
public record Suggestion(
    @JsonProperty("for") String firmware,
    Verdict verdict,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String settings,
    Map<String, String> options,
    List<Message> notes) {
  private static final List<Firmware> ALL =
      List.of(
          new EsphomeAdvice("", false, List.of()),
          new FastLedAdvice(""),
          new WledDrafts(),
          new ZephyrAdvice(""),
          new QmkAdvice(""),
          new AdafruitAdvice(""),
          new MicroPythonAdvice(""),
          new CircuitPythonAdvice(""),
          new KlipperAdvice(""),
          new IdfAdvice(""),
          new RpiAdvice(""),
          new NeoPixelBusAdvice(""));

  public static final List<String> FIRMWARES = ALL.stream().map(Firmware::label).toList();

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
              ? Text.of("controller.advice:suggestion.name_part")
              : Text.of("controller.advice:suggestion.not_one", firmware, FIRMWARES));
    }
    if (!Platforms.runsOn(firmware, given.chip())) {
      return none(
          firmware,
          Verdict.FAIL,
          Message.of(
              "controller.advice:suggestion.does_not_run", named(firmware).title(), given.chip()));
    }
    Optional<Part> clocked = parts.stream().filter(Part::isClocked).findFirst();
    if (clocked.isPresent()) {
      return none(
          firmware,
          Verdict.UNKNOWN,
          Message.of("controller.advice:suggestion.takes_clock_line_only", clocked.get().mpn()));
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
        all.add(
            none(
                firmware,
                Verdict.UNKNOWN,
                Message.of("controller.advice:suggestion.not_judged", e.getMessage())));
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
                        .flatMap(part -> part.sheet().value(Key.PROTOCOL_COLOR_ORDER).stream())
                        .distinct()
                        .toList());
    Optional<Message> conflict = conflict(parts, orders);
    if (conflict.isPresent()) {
      return none(firmware, Verdict.FAIL, conflict.get());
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
          Message.of("controller.advice:suggestion.sheet_gives_no_limits"));
    }
    List<Tried> tried =
        named(firmware)
            .drafts(aim.get())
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

  private static Optional<Message> conflict(List<Part> parts, List<String> orders) {
    if (orders.size() > 1) {
      return Optional.of(
          Message.of("controller.advice:suggestion.orders_differ", Message.all(orders)));
    }
    return Stream.of(Pulse.T0H, Pulse.T1H)
        .filter(
            pulse ->
                parts.size() > 1 && !BitWindows.common(parts, pulse.key()).limits().isOrdered())
        .findFirst()
        .map(pulse -> Message.of("controller.advice:suggestion.windows_apart", pulse));
  }

  private static Suggestion accepted(String firmware, Tried best) {
    Map<String, String> options = new TreeMap<>(best.draft.options());
    options.values().removeIf(String::isEmpty);
    List<Message> notes =
        best.trial.findings().stream()
            .filter(f -> f.verdict() != Verdict.PASS)
            .sorted(Comparator.comparing(Finding::verdict).reversed())
            .map(Finding::message)
            .distinct()
            .toList();
    return new Suggestion(
        firmware, best.trial.worst().verdict(), best.draft.text(), options, notes);
  }

  private static Suggestion refusal(String firmware, List<Tried> tried, TargetSignal aim) {
    String title = named(firmware).title();
    String chip = aim.onlyChip();
    Optional<Finding> atBest =
        tried.stream()
            .map(Tried::trial)
            .max(Comparator.comparingDouble(Trial::margin))
            .map(Trial::worst);
    if (atBest.isEmpty()) {
      return none(
          firmware,
          Verdict.FAIL,
          chip.isEmpty()
              ? Message.of("controller.advice:suggestion.none_sends", title, aim.order())
              : Message.of(
                  "controller.advice:suggestion.none_sends_on_chip", title, aim.order(), chip));
    }
    Message why = atBest.get().message();
    return none(
        firmware,
        atBest.get().verdict(),
        chip.isEmpty()
            ? Message.of("controller.advice:suggestion.none_fits", title, why)
            : Message.of("controller.advice:suggestion.none_fits_on_chip", title, chip, why));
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
              finding ->
                  Stream.of("timing.", "protocol.", "controller.outputs")
                      .anyMatch(finding.rule()::startsWith))
          .forEach(
              finding ->
                  findings.add(
                      parts.size() == 1
                          ? finding
                          : finding.withVerdict(
                              finding.verdict(),
                              Message.of(
                                  "controller.advice:suggestion.of_part",
                                  part.mpn(),
                                  finding.message()))));
    }
    return new Tried(draft, new Trial(findings));
  }

  private static Suggestion none(String firmware, Verdict verdict, Message why) {
    return new Suggestion(firmware, verdict, "", Map.of(), List.of(why));
  }

  /** After the reason for a refusal, and before any other note. */
  private Suggestion noting(Message note) {
    List<Message> all = new ArrayList<>(notes);
    all.add(settings.isEmpty() ? notes.size() : 0, note);
    return note.isEmpty()
        ? this
        : new Suggestion(firmware, verdict, settings, options, List.copyOf(all));
  }

  private static Firmware named(String label) {
    return ALL.get(FIRMWARES.indexOf(label));
  }

  /** The firmware as its makers spell it. */
  public String title() {
    return named(firmware).title();
  }

  /** {@code --chip esp32 --library-version 16}, or empty if the settings hold for all. */
  public String flags() {
    return options.entrySet().stream()
        .map(e -> "--" + e.getKey() + " " + e.getValue())
        .collect(Collectors.joining(" "));
  }
}

package partproof.view.controller;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.check.ControllerChecks;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerRead;
import partproof.pixel.controller.ControllerRead.DriverRead;
import partproof.pixel.controller.ControllerRead.OutputRead;
import partproof.pixel.controller.advice.Suggestion;
import partproof.render.ReportKind;
import partproof.render.Words;
import partproof.render.draw.Picture;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;
import partproof.view.Links;
import partproof.view.part.BitChart;
import partproof.view.part.Pulse;

/** Draws the pulses of each output against the part's windows. */
public final class ControllerReport implements ReportKind {
  /** What one picture shows: the four times of the bits, and the part that they go to. */
  private record Signal(List<@Nullable Double> nanos, @Nullable String part) {}

  /** An output that may send a signal, and its name in the picture's title. */
  private record Sender(int number, Message name) {}

  @Override
  public String id() {
    return ControllerChecks.KIND;
  }

  @Override
  public String title() {
    return Text.of("view.controller:controller_report.controller_check");
  }

  /** Outputs that send the same pulses share a picture. */
  @Override
  public List<Picture> pictures(SavedReport saved) {
    List<OutputRead> outputs = ControllerRead.of(saved.report()).outputs();
    Map<Signal, List<Sender>> senders = new LinkedHashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      int number = i + 1;
      OutputRead output = outputs.get(i);
      // Where the file leaves the driver open, each that it could be is drawn.
      output.drivers().stream()
          .collect(
              Collectors.groupingBy(DriverRead::bitTimes, LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (nanos, drivers) ->
                  senders
                      .computeIfAbsent(new Signal(nanos, output.part()), same -> new ArrayList<>())
                      .add(new Sender(number, name(number, drivers, output))));
    }
    return senders.entrySet().stream()
        .map(e -> picture(saved, outputs, e.getKey(), e.getValue()))
        .toList();
  }

  /** The output's number, and the drivers too if only some of its drivers send these pulses. */
  private static Message name(int number, List<DriverRead> drivers, OutputRead output) {
    if (drivers.size() == output.drivers().size()) {
      return Message.verbatim(String.valueOf(number));
    }
    String first = drivers.get(0).driver();
    return drivers.size() == 1
        ? Message.of("view.controller:controller_report.with_driver", number, first)
        : Message.of(
            "view.controller:controller_report.with_drivers", number, first, drivers.size() - 1);
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/controller?report=" + saved.id());
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    ControllerRead read = ControllerRead.of(saved.report());
    String firmware = Objects.toString(read.firmware(), "");
    String query =
        saved.report().parts().stream()
            .map(part -> "part=" + Links.encode(part))
            .collect(Collectors.joining("&"));
    boolean known = Suggestion.FIRMWARES.contains(firmware);
    Map<String, String> options = new TreeMap<>();
    for (OutputRead first : read.outputs().stream().limit(1).toList()) {
      options.put("pixels", Objects.toString(first.pixels(), ""));
      if (known) {
        options.put("chip", Objects.toString(first.chip(), ""));
        options.put("library-version", Objects.toString(first.version(), ""));
      }
    }
    // What the user typed outranks what the file implies.
    (known ? Stream.of("strip-order", "chip", "library-version") : Stream.of("strip-order"))
        .filter(name -> !saved.options().getOrDefault(name, "").isBlank())
        .forEach(name -> options.put(name, saved.options().getOrDefault(name, "")));
    String given =
        options.entrySet().stream()
            .map(option -> "&" + option.getKey() + "=" + Links.encode(option.getValue()))
            .collect(Collectors.joining());
    return query.isEmpty()
        ? List.of()
        : List.of(
            Map.entry(
                Text.of("view.controller:controller_report.suggest_settings"),
                "/suggest?" + query + (known ? "&for=" + firmware : "") + given));
  }

  private static Picture picture(
      SavedReport saved, List<OutputRead> outputs, Signal signal, List<Sender> senders) {
    List<String> subjects =
        IntStream.range(0, outputs.size())
            .filter(i -> Objects.equals(outputs.get(i).part(), signal.part))
            .mapToObj(i -> ControllerCheck.subject(i + 1))
            .toList();
    List<BitChart.Bit> bits =
        Stream.of(0, 1)
            .map(
                bit ->
                    new BitChart.Bit(
                        Text.of("view.controller:controller_report.bit", bit),
                        pulse(saved, subjects, signal, 2 * bit),
                        pulse(saved, subjects, signal, 2 * bit + 1)))
            .toList();
    Message read =
        Message.sentences(
            senders.stream()
                .map(sender -> read(sender.number, outputs.get(sender.number - 1)))
                .toList());
    return new Picture(
        Text.of(
            "view.controller:controller_report.title",
            senders.size(),
            senders.stream().map(Sender::name).toList()),
        BitChart.of(bits),
        read.then(Message.of("view.controller:controller_report.line_what_controller_sends"))
            .text());
  }

  /** The count and the order, so that a reader can see that the file was understood. */
  private static Message read(int number, OutputRead output) {
    return Message.of(
        "view.controller:controller_report.read",
        number,
        output.pixels() == null
            ? Message.of("view.controller:controller_report.length_not_known")
            : Message.of("view.controller:controller_report.pixels", output.pixels()),
        output.colorOrder() == null
            ? Message.of("view.controller:controller_report.order_not_known")
            : output.colorOrder());
  }

  /** One of the signal's four times, with the worst verdict that it got on these outputs. */
  private static Pulse pulse(SavedReport saved, List<String> subjects, Signal signal, int index) {
    String key = Key.BIT_TIMES.get(index).id();
    String name = List.of("T0H", "T0L", "T1H", "T1L").get(index);
    List<Reading> windows =
        saved.parts().stream()
            .filter(part -> part.reference().equals(signal.part))
            .findFirst()
            .map(part -> Pulse.windows(part, key))
            .orElse(List.of());
    Double nanos = signal.nanos.get(index);
    if (nanos == null) {
      return new Pulse(
          Text.of("view.controller:controller_report.time_unknown", name), null, windows);
    }
    String verdict =
        saved.report().findings().stream()
            .filter(
                f ->
                    f.rule().equals(key)
                        && subjects.contains(f.subject())
                        && nanos.equals(f.found()))
            .map(Finding::verdict)
            .reduce(Verdict::worse)
            .map(worst -> " " + Words.sign(worst) + " " + worst.label())
            .orElse("");
    return new Pulse(name + " " + Figure.format(nanos) + " ns" + verdict, nanos, windows);
  }
}

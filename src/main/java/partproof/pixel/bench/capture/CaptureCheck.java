package partproof.pixel.bench.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.BitWindows;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.RevisionRule;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/** Decodes one channel of a capture, and holds it against a part if one is given. */
public final class CaptureCheck {
  /** Longer than an interrupt stalls a frame, so a longer low was meant as a reset. */
  private static final int USUAL_GAP_NS = 20_000;

  /** Each takes a reading of the file, and a simulator may dump thousands. */
  private static final int MOST_TRIED = 200;

  private static final int MOST_LISTED = 16;

  /** Each may be empty. */
  public record Options(String channel, String sampleRate, String frame, ColumnMap map) {}

  private CaptureCheck() {}

  /** {@code progress} takes the seconds of signal that are read. */
  public static Report report(
      StreamedFile file, @Nullable Revisions revisions, Options options, DoubleConsumer progress) {
    Capture capture = Capture.of(file, sampleNanos(options.sampleRate()), options.map());
    if (capture.channels().isEmpty()) {
      throw new BadInputException(
          Text.of("bench.capture:capture_check.no_logic_channel", file.name()));
    }
    Optional<Part> part = Optional.ofNullable(revisions).map(Revisions::chosen);
    Decoder.Request request =
        new Decoder.Request(
            part.map(CaptureCheck::gap).orElse(USUAL_GAP_NS),
            !options.sampleRate().isEmpty(),
            frameNumber(options.frame()),
            progress);
    List<Integer> candidates =
        options.channel().isEmpty()
            ? active(capture)
            : List.of(named(file, capture, options.channel()));
    Signal signal = best(capture, candidates, request);
    if (signal.hasFrames() && request.frame() > signal.tally().frames) {
      throw new BadInputException(
          Text.of(
              "bench.capture:capture_check.no_frame_last",
              file.name(),
              request.frame(),
              signal.tally().frames));
    }
    List<Finding> findings = new ArrayList<>(SignalRules.check(signal));
    if (candidates.size() > 1) {
      findings.add(
          Finding.of(
                  "capture.channel",
                  signal.channel(),
                  Verdict.WARN,
                  Message.of(
                      "bench.capture:capture_check.only_channel_reported_those",
                      listed(candidates.stream().map(capture.channels()::get).toList())))
              .withFix(Message.of("bench.capture:capture_check.choose_one_channel")));
    }
    if (revisions == null) {
      findings.add(
          Finding.of(
                  "capture.part",
                  signal.channel(),
                  Verdict.UNKNOWN,
                  Message.of("bench.capture:capture_check.no_part_given_so"))
              .withFix(Message.of("bench.capture:capture_check.name_one_part"))
              .lacking(Missing.Kind.OPTION, "part"));
    } else {
      findings.addAll(RevisionRule.check(revisions, each -> PulseRules.check(signal, each)));
    }
    JsonNode read = Json.tree(CaptureRead.of(signal, part, capture.unread()));
    return new Report(read, part.map(Part::reference).stream().toList(), findings);
  }

  private static Message listed(List<String> channels) {
    return channels.size() > MOST_LISTED
        ? Message.of(
            "bench.capture:capture_check.more",
            channels.subList(0, MOST_LISTED),
            channels.size() - MOST_LISTED)
        : Message.list(channels);
  }

  private static @Nullable Double sampleNanos(String rate) {
    return rate.isEmpty()
        ? null
        : SampleRate.nanos(rate)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("bench.capture:capture_check.not_sample_rate_such", rate)));
  }

  /** 0 if none is asked for. */
  private static long frameNumber(String text) {
    if (!text.matches("|0*[1-9]\\d{0,17}")) {
      throw new BadInputException(
          Text.of("bench.capture:capture_check.not_frame_number_first", text));
    }
    return text.isEmpty() ? 0 : Long.parseLong(text);
  }

  /** A part that resets sooner than usual ends its frames sooner. */
  private static int gap(Part part) {
    return (int)
        Stream.ofNullable(BitWindows.common(List.of(part), PulseRules.RESET).min())
            .mapToDouble(reset -> reset.constant() - 1)
            .filter(reset -> reset > BitWindows.LONGEST_HARMLESS_LOW_NS)
            .reduce(USUAL_GAP_NS, Math::min);
  }

  private static List<Integer> active(Capture capture) {
    BitSet active = capture.channels().size() == 1 ? new BitSet() : capture.active();
    return active.isEmpty() ? List.of(0) : active.stream().boxed().toList();
  }

  /** The first that holds data, or else the one that comes nearest. */
  private static Signal best(Capture capture, List<Integer> channels, Decoder.Request request) {
    Signal best = Decoder.decode(capture, channels.get(0), request);
    for (int i = 1;
        i < Math.min(MOST_TRIED, channels.size()) && best.kind() != Signal.Kind.DATA;
        i++) {
      Signal next = Decoder.decode(capture, channels.get(i), request);
      best = next.kind().compareTo(best.kind()) < 0 ? next : best;
    }
    return best;
  }

  /** By its name in any letter case; {@code 3} also finds {@code D3} or {@code Channel 3}. */
  private static int named(StreamedFile file, Capture capture, String wanted) {
    List<String> names = capture.channels();
    String quoted = Pattern.quote(wanted.strip());
    return Stream.of(quoted, "(?iu)" + quoted, "(?i)(d|ch|channel) ?" + quoted)
        .flatMap(
            pattern ->
                IntStream.range(0, names.size()).filter(i -> names.get(i).matches(pattern)).boxed())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "bench.capture:capture_check.no_channel",
                        file.name(),
                        wanted,
                        listed(names))));
  }
}

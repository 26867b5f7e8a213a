package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.bench.rig.Rigs;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.SentTiming;
import partproof.text.Text;

/**
 * What a run is to do, and what it is filed under.
 *
 * @param pixels null if they were not counted
 * @param lot may be empty
 * @param inputs the controller's files that the replays came from
 */
public record BenchPlan(
    Part part,
    String rig,
    @Nullable Integer pixels,
    String lot,
    String operator,
    List<Replay> replays,
    List<InputFile> inputs,
    FrameProcedure.Options patterns) {
  private static final int MOST_PIXELS = 2000;
  private static final int USUAL_PIXELS = 8;
  private static final int MOST_REPLAYS = 24;
  private static final int LONGEST_NAME = 100;

  /** The options that {@link #of} reads. */
  public static final List<String> OPTIONS =
      List.of("rig", "pixels", "lot", "operator", "chip", "library-version", "budget", "soak");

  /** From options as they were typed. {@code user} is the operator unless another is named. */
  public static BenchPlan of(
      Part part, Map<String, String> typed, @Nullable SourceTree controller, String user) {
    String operator = name(typed, "operator");
    List<Replay> replays = controller == null ? List.of() : replays(controller, typed);
    return new BenchPlan(
        part,
        typed.getOrDefault("rig", "").strip(),
        pixels(name(typed, "pixels")),
        name(typed, "lot"),
        operator.isEmpty() ? user : operator,
        replays,
        controller == null ? List.of() : controller.inputs(),
        FrameProcedure.Options.parse(name(typed, "budget"), name(typed, "soak")));
  }

  /** The strip as the sheet has it. */
  public Rigs.Strip strip() {
    String order =
        StatedProtocol.values(part, Key.PROTOCOL_COLOR_ORDER).stream()
            .filter(stated -> stated.matches("[RGBW]{3,4}"))
            .findFirst()
            .orElse(StatedProtocol.bytesPerPixel(part) > 3 ? "GRBW" : "GRB");
    return new Rigs.Strip(order, pixels == null ? USUAL_PIXELS : pixels);
  }

  private static String name(Map<String, String> typed, String option) {
    String text = typed.getOrDefault(option, "").replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    if (text.length() > LONGEST_NAME) {
      throw new BadInputException(
          Text.of("bench:bench_plan.may_most_characters", option, LONGEST_NAME));
    }
    return text;
  }

  private static @Nullable Integer pixels(String text) {
    if (text.isEmpty()) {
      return null;
    }
    int pixels = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    if (pixels < 1 || pixels > MOST_PIXELS) {
      throw new BadInputException(
          Text.of("bench:bench_plan.pixels_must_whole_number", MOST_PIXELS, text));
    }
    return pixels;
  }

  private static List<Replay> replays(SourceTree controller, Map<String, String> typed) {
    Map<String, String> firmware = new HashMap<>(typed);
    firmware.keySet().retainAll(List.of("chip", "library-version"));
    firmware.values().removeIf(String::isBlank);
    List<Replay> replays = new ArrayList<>();
    for (SentTiming sent : SentTiming.in(controller, ControllerOptions.parse(firmware))) {
      Replay replay = Replay.of(sent);
      if (replay.timing().isKnown()
          && replays.stream()
              .noneMatch(
                  other ->
                      other.timing().equals(replay.timing())
                          && Objects.equals(other.reset(), replay.reset()))) {
        replays.add(replay);
      }
    }
    if (replays.isEmpty() || replays.size() > MOST_REPLAYS) {
      throw new BadInputException(
          replays.isEmpty()
              ? Text.of("bench:bench_plan.controller_file_no_single")
              : Text.of(
                  "bench:bench_plan.controller_file_could_send", replays.size(), MOST_REPLAYS));
    }
    return replays;
  }
}

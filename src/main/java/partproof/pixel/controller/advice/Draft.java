package partproof.pixel.controller.advice;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ConfigReaders;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.Output;

/**
 * Settings that might suit a part: whole, and as a change to an output that exists.
 *
 * @param chip that the text assumes; empty if it makes no difference
 * @param version likewise
 * @param drivers a pattern for the drivers that have these settings
 * @param change what an output with such a driver must change
 * @param move what one with another driver must; empty if it cannot
 */
public record Draft(
    String text, String chip, String version, String drivers, String change, String move) {
  /** Most drafts are presets, whose text is the same for every part. */
  private static final Cache<List<String>, Optional<Output>> READ =
      Caffeine.newBuilder().maximumSize(500).build();

  @SuppressWarnings("AnnotateFormatMethod")
  public // The annotation is not among the dependencies.
  static Draft of(String template, Object... values) {
    return new Draft(String.format(Locale.ROOT, template, values), "", "", ".*", "", "");
  }

  Draft assuming(String onChip, String inVersion) {
    return new Draft(text, onChip, inVersion, drivers, change, move);
  }

  public Draft by(String words) {
    return new Draft(text, chip, version, drivers, words, move);
  }

  public Draft onlyFor(String pattern) {
    return new Draft(text, chip, version, pattern, change, move);
  }

  public Draft orElse(String words) {
    return new Draft(text, chip, version, drivers, change, words);
  }

  Map<String, String> options() {
    return Map.of("chip", chip, "library-version", version);
  }

  SourceTree file() {
    return SourceTree.of(InputFile.of("settings", text.getBytes(StandardCharsets.UTF_8)));
  }

  /** What it sends in every version, on this chip or, if that is empty, on any. */
  Optional<Output> read(String onChip) {
    return READ.get(
        List.of(text, onChip),
        key ->
            ConfigReaders.read(file(), ControllerOptions.parse(Map.of("chip", onChip)))
                .outputs()
                .stream()
                .findFirst());
  }
}

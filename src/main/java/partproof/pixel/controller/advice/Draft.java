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
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.read.ConfigReaders;
import partproof.text.Message;

/**
 * Settings that might suit a part: as text to paste, and as a change to an existing output.
 *
 * @param chip that the text assumes; empty if it makes no difference
 * @param version likewise
 * @param drivers a pattern for the drivers that have these settings
 * @param change what an output with such a driver must change
 * @param move what an output with another driver must change; empty if it cannot
 */
public record Draft(
    String text, String chip, String version, String drivers, Message change, Message move) {
  /** A change is a clause. Its entry has this variant for the start of a sentence. */
  static final String OPENING = "opening";

  /** For a change inside another, which never starts the sentence. */
  public static final String CLAUSE = "clause";

  /** Most drafts are presets, whose text is the same for every part. */
  private static final Cache<List<String>, Optional<Output>> READ =
      Caffeine.newBuilder().maximumSize(500).build();

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  public static Draft of(String template, Object... values) {
    return new Draft(
        String.format(Locale.ROOT, template, values), "", "", ".*", Message.NONE, Message.NONE);
  }

  public Draft assuming(String onChip, String inVersion) {
    return new Draft(text, onChip, inVersion, drivers, change, move);
  }

  public Draft by(Message words) {
    return new Draft(text, chip, version, drivers, words, move);
  }

  public Draft onlyFor(String pattern) {
    return new Draft(text, chip, version, pattern, change, move);
  }

  public Draft orElse(Message words) {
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

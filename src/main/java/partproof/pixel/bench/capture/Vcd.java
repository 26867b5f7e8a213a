package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.StreamedFile;
import partproof.input.text.StreamedText;
import partproof.text.Text;

/** A value change dump. */
final class Vcd extends ChangeList {
  private static final Pattern TIMESCALE =
      Pattern.compile("([1-9]\\d{0,8}(?:\\.\\d+)?)([fpnum]?)s");
  private static final Pattern ACQUISITION = Pattern.compile("channels at (\\S+ \\S*Hz)");
  private static final int LONGEST_SECTION = 200;

  private final StreamedFile file;
  private final VcdVariables variables;
  private @Nullable Double sampleNanos;
  private double tickNanos;

  Vcd(StreamedFile file, @Nullable Double stated) {
    this.file = file;
    sampleNanos = stated;
    variables = new VcdVariables(file.name());
    try (StreamedText text = file.text()) {
      for (String word = next(text); !word.equals("$enddefinitions"); word = next(text)) {
        List<String> section = word.startsWith("$") ? section(text) : List.of();
        switch (word) {
          case "$timescale" -> tickNanos = timescale(String.join("", section), text);
          case "$scope" -> variables.enter(section, text);
          case "$upscope" -> variables.leave();
          case "$var" -> variables.declare(section, text);
          case "$comment" -> {
            Matcher rate = ACQUISITION.matcher(String.join(" ", section));
            if (sampleNanos == null && rate.find()) {
              sampleNanos = SampleRate.nanos(rate.group(1)).orElse(null);
            }
          }
          default -> {}
        }
      }
    }
    variables.splitVectors();
    if (tickNanos == 0) {
      throw new BadInputException(Text.of("bench.capture:vcd.no_timescale_so_times", file.name()));
    }
  }

  private static double timescale(String scale, StreamedText text) {
    Matcher parts = TIMESCALE.matcher(scale);
    if (!parts.matches()) {
      throw text.error(Text.of("bench.capture:vcd.not_time_scale", scale));
    }
    int thousands = parts.group(2).isEmpty() ? 5 : "fpnum".indexOf(parts.group(2));
    return Double.parseDouble(parts.group(1)) * Math.pow(1000, thousands - 2);
  }

  private static List<String> section(StreamedText text) {
    List<String> words = new ArrayList<>();
    for (String word = next(text); !word.equals("$end"); word = next(text)) {
      if (words.size() < LONGEST_SECTION) {
        words.add(word);
      }
    }
    return words;
  }

  private static String next(StreamedText text) {
    String word = text.word();
    if (word == null) {
      throw text.error(Text.of("bench.capture:vcd.dump_cut_off"));
    }
    return word;
  }

  @Override
  public List<String> channels() {
    return variables.channels();
  }

  @Override
  public @Nullable Double sampleNanos() {
    return sampleNanos == null ? null : Double.valueOf(Math.max(sampleNanos, tickNanos));
  }

  @Override
  public double tickNanos() {
    return tickNanos;
  }

  @Override
  OptionalLong read(Changes changes) {
    try (StreamedText text = file.text()) {
      while (!next(text).equals("$enddefinitions")) {
        // The constructor has read these.
      }
      long now = 0;
      for (String word = text.word(); word != null; word = text.word()) {
        try {
          if (word.charAt(0) == '#') {
            now = time(word, now, text);
          } else if (word.equals("$comment")) {
            section(text);
          } else if (word.charAt(0) != '$' && !change(word, now, text, changes)) {
            return OptionalLong.empty();
          }
        } catch (BadInputException e) {
          // A simulator that was stopped leaves half a word.
          if (!text.unended()) {
            throw e;
          }
        }
      }
      return OptionalLong.of(now);
    }
  }

  private static long time(String word, long now, StreamedText text) {
    try {
      long time = Long.parseLong(word, 1, word.length() - (word.endsWith(".0") ? 2 : 0), 10);
      if (time < now) {
        throw text.error(Text.of("bench.capture:vcd.time_runs_backwards", word));
      }
      return time;
    } catch (NumberFormatException e) {
      throw text.error(Text.of("bench.capture:vcd.not_time", word));
    }
  }

  private boolean change(String marked, long now, StreamedText text, Changes changes) {
    // Some builds of sigrok glue these markers to the last change.
    String word = marked.contains("FRAME-") ? marked.replaceAll("FRAME-(END|BEGIN)", "") : marked;
    if (word.isEmpty()) {
      return true;
    }
    boolean spaced = "bBrRsS".indexOf(word.charAt(0)) >= 0;
    List<VcdVariables.Bit> bits = variables.bits(spaced ? next(text) : word.substring(1));
    if (bits == null && word.endsWith(":")) {
      // sigrok-cli prints an analog channel's samples among the changes, a line each.
      text.line();
      return true;
    }
    if (bits == null) {
      throw text.error(Text.of("bench.capture:vcd.changes_no_declared_variable", word));
    }
    String value = spaced ? word.substring(1) : word.substring(0, 1);
    boolean wanted = true;
    for (int i = 0; i < bits.size() && wanted; i++) {
      wanted = changes.level(bits.get(i).channel(), now, level(value, bits.get(i).place()));
    }
    return wanted;
  }

  /** A short value is filled on the left with its own x or z, or else with 0. */
  private static Level level(String value, int place) {
    if (value.isEmpty()) {
      return Level.UNDEFINED;
    }
    Level level = Level.of(value.charAt(Math.max(0, value.length() - 1 - place)));
    return place >= value.length() && level == Level.HIGH ? Level.LOW : level;
  }
}

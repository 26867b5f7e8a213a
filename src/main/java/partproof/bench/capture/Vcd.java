package partproof.bench.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.StreamedFile;
import partproof.input.StreamedText;

/** A value change dump. Its channels are the variables of one bit; x and z keep the last level. */
final class Vcd extends ChangeList {
  private static final Pattern TIMESCALE =
      Pattern.compile("([1-9]\\d{0,8}(?:\\.\\d+)?)([fpnum]?)s");
  private static final Pattern ACQUISITION = Pattern.compile("channels at (\\S+ \\S*Hz)");
  private static final int LONGEST_SECTION = 200;
  private static final int MAX_VARIABLES = 100_000;
  private static final int LONGEST_NAME = 500;

  private final StreamedFile file;
  private final List<String> channels = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** One identifier may stand for several names, and that of a vector stands for none. */
  private final Map<String, List<Integer>> identifiers = new HashMap<>();

  private @Nullable Double sampleNanos;
  private double tickNanos;

  Vcd(StreamedFile file, @Nullable Double stated) {
    this.file = file;
    sampleNanos = stated;
    try (StreamedText text = file.text()) {
      String scope = "";
      for (String word = next(text); !word.equals("$enddefinitions"); word = next(text)) {
        List<String> section = word.startsWith("$") ? section(text) : List.of();
        switch (word) {
          case "$timescale" -> tickNanos = timescale(String.join("", section), text);
          case "$scope" -> scope = section.isEmpty() ? "" : section.get(section.size() - 1);
          case "$var" -> declare(section, scope, text);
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
    if (tickNanos == 0) {
      throw new BadInputException(file.name() + " has no $timescale, so its times mean nothing");
    }
  }

  private static double timescale(String scale, StreamedText text) {
    Matcher parts = TIMESCALE.matcher(scale);
    if (!parts.matches()) {
      throw text.error("'" + scale + "' is not a time scale");
    }
    int thousands = parts.group(2).isEmpty() ? 5 : "fpnum".indexOf(parts.group(2));
    return Double.parseDouble(parts.group(1)) * Math.pow(1000, thousands - 2);
  }

  private void declare(List<String> words, String scope, StreamedText text) {
    if (words.size() < 4) {
      throw text.error("a $var needs a type, a width, an identifier and a name");
    }
    if (Math.max(identifiers.size(), channels.size()) == MAX_VARIABLES) {
      throw BadInputException.overLimit(file.name(), MAX_VARIABLES, "variables");
    }
    if (scope.length() + String.join("", words.subList(2, words.size())).length() > LONGEST_NAME) {
      throw text.error("the variable's name is longer than " + LONGEST_NAME + " characters");
    }
    List<Integer> named = identifiers.computeIfAbsent(words.get(2), id -> new ArrayList<>());
    if (words.get(1).equals("1") && !words.get(0).equals("real")) {
      String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
      named.add(channels.size());
      channels.add(names.add(name) ? name : scope + "." + name);
    }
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
      throw text.error("the dump is cut off");
    }
    return word;
  }

  @Override
  public List<String> channels() {
    return channels;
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
      long time = Long.parseLong(word, 1, word.length(), 10);
      if (time < now) {
        throw text.error("time runs backwards at " + word);
      }
      return time;
    } catch (NumberFormatException e) {
      throw text.error("'" + word + "' is not a time");
    }
  }

  private boolean change(String marked, long now, StreamedText text, Changes changes) {
    // Some builds of sigrok glue these markers to the last change.
    String word = marked.contains("FRAME-") ? marked.replaceAll("FRAME-(END|BEGIN)", "") : marked;
    if (word.isEmpty()) {
      return true;
    }
    boolean spaced = "bBrRsS".indexOf(word.charAt(0)) >= 0;
    char value = word.charAt(spaced ? word.length() - 1 : 0);
    List<Integer> named = identifiers.get(spaced ? next(text) : word.substring(1));
    if (named == null) {
      throw text.error("'" + word + "' changes no declared variable");
    }
    boolean wanted = true;
    for (int i = 0; i < named.size() && wanted && (value == '0' || value == '1'); i++) {
      wanted = changes.level(named.get(i), now, value == '1');
    }
    return wanted;
  }
}

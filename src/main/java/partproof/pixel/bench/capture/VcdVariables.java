package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.text.StreamedText;
import partproof.text.Text;

/** A dump's variables as channels: those of one bit, and after them each bit of its vectors. */
final class VcdVariables {
  private static final int MAX_VARIABLES = 100_000;
  private static final int LONGEST_NAME = 500;

  /** A port; anything wider is a memory or a data path. */
  private static final int WIDEST = 64;

  private static final Set<String> NO_WIRES =
      Set.of("real", "realtime", "integer", "parameter", "time", "string", "event");
  private static final Pattern RANGE = Pattern.compile("(.+)\\[(-?\\d{1,9}):(-?\\d{1,9})]");

  /** A channel, and its place in its variable's value, from the right. */
  record Bit(int channel, int place) {}

  private record Vector(String identifier, String scope, String name, int width) {}

  private final String file;
  private final List<String> channels = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<String> scopes = new ArrayList<>();
  private final List<Vector> vectors = new ArrayList<>();

  /** One identifier may stand for several names. */
  private final Map<String, List<Bit>> identifiers = new HashMap<>();

  private int declared;

  VcdVariables(String file) {
    this.file = file;
  }

  void enter(List<String> words, StreamedText text) {
    String scope = words.isEmpty() ? "" : words.get(words.size() - 1);
    requireRoom(scopes.size(), scope.length(), text);
    scopes.add(scope);
  }

  void leave() {
    if (!scopes.isEmpty()) {
      scopes.remove(scopes.size() - 1);
    }
  }

  void declare(List<String> words, StreamedText text) {
    if (words.size() < 4) {
      throw text.error(Text.of("bench.capture:vcd_variables.var_needs_type_width"));
    }
    String scope = scopes.isEmpty() ? "" : scopes.get(scopes.size() - 1);
    requireRoom(
        declared++,
        scope.length() + String.join("", words.subList(2, words.size())).length(),
        text);
    String identifier = words.get(2);
    identifiers.putIfAbsent(identifier, new ArrayList<>());
    int width =
        words.get(1).matches("\\d\\d?") && !NO_WIRES.contains(words.get(0))
            ? Integer.parseInt(words.get(1))
            : 0;
    String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
    if (width == 1) {
      add(identifier, scope, name.replace("[0:0]", ""), 0);
    } else if (width > 1 && width <= WIDEST) {
      vectors.add(new Vector(identifier, scope, name, width));
    }
  }

  /** Call it after the last declaration. */
  void splitVectors() {
    for (Vector vector : vectors) {
      Matcher range = RANGE.matcher(vector.name());
      boolean ranged = range.matches();
      int right = ranged ? Integer.parseInt(range.group(3)) : 0;
      int step = ranged && Integer.parseInt(range.group(2)) < right ? -1 : 1;
      String name = ranged ? range.group(1) : vector.name();
      for (int place = 0; place < vector.width() && channels.size() < MAX_VARIABLES; place++) {
        add(vector.identifier(), vector.scope(), name + "[" + (right + step * place) + "]", place);
      }
    }
  }

  List<String> channels() {
    return channels;
  }

  /** Null if it was not declared. */
  @Nullable List<Bit> bits(String identifier) {
    return identifiers.get(identifier);
  }

  private void add(String identifier, String scope, String name, int place) {
    identifiers
        .computeIfAbsent(identifier, id -> new ArrayList<>())
        .add(new Bit(channels.size(), place));
    channels.add(names.add(name) ? name : scope + "." + name);
  }

  private void requireRoom(int count, int length, StreamedText text) {
    if (count == MAX_VARIABLES) {
      throw BadInputException.overLimit(file, MAX_VARIABLES, "variables");
    }
    if (length > LONGEST_NAME) {
      throw text.error(
          Text.of("bench.capture:vcd_variables.variable_name_longer_than", LONGEST_NAME));
    }
  }
}

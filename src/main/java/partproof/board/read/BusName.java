package partproof.board.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a bus: a vector such as {@code D[0..7]}, or a group such as <code>USB{DP DM}</code>.
 *
 * @param prefix a vector's {@code D}, or a group's {@code USB.}
 * @param members without a group's prefix
 */
record BusName(boolean vector, String prefix, List<String> members) {
  private static final Pattern VECTOR =
      Pattern.compile("([^\\s\\[]*+)\\[(\\d{1,4})\\.\\.(\\d{1,4})]([-+PN}]*)");

  /** After one of these signs a brace opens an overbar, a subscript or a variable. */
  private static final Pattern GROUP = Pattern.compile("(\\S*?)(?<![~^_$])\\{(.*)}");

  /** Empty if the text names a single net. */
  static Optional<BusName> of(String text, Map<String, List<String>> aliases, IntConsumer spend) {
    if (text.length() > 2000 || (text.indexOf('[') < 0 && text.indexOf('{') < 0)) {
      return Optional.empty();
    }
    Matcher group = GROUP.matcher(text);
    if (!group.matches()) {
      return vector(text, spend);
    }
    List<String> members = new ArrayList<>();
    for (String word : group.group(2).strip().split("[\\s,]+", -1)) {
      for (String member : aliases.getOrDefault(word, List.of(word))) {
        spend.accept(1);
        members.addAll(vector(member, spend).map(BusName::members).orElse(List.of(member)));
      }
    }
    return Optional.of(
        new BusName(false, group.group(1).isEmpty() ? "" : group.group(1) + ".", members));
  }

  /** KiCad counts upwards, whichever way the range is written. */
  private static Optional<BusName> vector(String text, IntConsumer spend) {
    Matcher vector = VECTOR.matcher(text);
    if (!vector.matches()) {
      return Optional.empty();
    }
    int one = Integer.parseInt(vector.group(2));
    int other = Integer.parseInt(vector.group(3));
    List<String> members = new ArrayList<>();
    for (int i = Math.min(one, other); i <= Math.max(one, other); i++) {
      members.add(vector.group(1) + i + vector.group(4));
    }
    spend.accept(members.size());
    return Optional.of(new BusName(true, vector.group(1), members));
  }

  /** The name of a member's net. */
  String net(int index) {
    return vector ? members.get(index) : prefix + members.get(index);
  }
}

package partproof.pixel.bench.rig;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Where a rig is, and its settings: {@code PLACE,NAME=VALUE,…}. */
record RigAddress(String place, Map<String, String> settings) {
  static RigAddress parse(String text, String... known) {
    List<String> words = List.of(text.split(",", -1));
    Map<String, String> settings = new HashMap<>();
    for (String word : words.subList(1, words.size())) {
      String[] pair = word.split("=", 2);
      String name = pair[0].strip().toLowerCase(Locale.ROOT);
      if (pair.length < 2 || !List.of(known).contains(name)) {
        throw new BadInputException(
            Text.of("bench.rig:address.not_setting_rig_takes", word, String.join("=, ", known)));
      }
      settings.put(name, pair[1].strip());
    }
    return new RigAddress(words.get(0).strip(), settings);
  }

  int number(String name, int otherwise, int most) {
    String text = settings.getOrDefault(name, Integer.toString(otherwise));
    if (!text.matches("[1-9]\\d{0,8}") || Integer.parseInt(text) > most) {
      throw new BadInputException(Text.of("bench.rig:address.takes_not", name, most, text));
    }
    return Integer.parseInt(text);
  }
}

package partproof.web.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.BoardChoices;
import partproof.pixel.board.PixelDrawing;
import partproof.text.Text;

/**
 * The follow-up questions of a board's form. Each travels in three fields, such as "fit0" for the
 * answer, "fit0-key" and "fit0-note".
 *
 * @param fits one for each LED value that an earlier report found
 * @param volts one for each of their rails, and each rail that was given
 */
public record WhatIf(List<Question> fits, List<Question> volts) {
  private static final String SEPARATOR = "; ";

  /** {@code key} is the value or the net that it asks about. */
  public record Question(String key, String hint, String typed) {}

  static WhatIf in(Function<String, String> fields) {
    return new WhatIf(questions(fields, "fit"), questions(fields, "volts"));
  }

  /** A form's fields for earlier choices. Those that get no question of their own share a field. */
  static Map<String, String> fields(BoardChoices choices, @Nullable PixelDrawing drawing) {
    List<String> parts = new ArrayList<>(choices.parts());
    List<String> rails = new ArrayList<>(choices.rails());
    Map<String, Question> fits = new LinkedHashMap<>();
    List<Question> volts = new ArrayList<>();
    if (drawing != null) {
      for (var kind : drawing.kinds()) {
        String hint =
            kind.part().isEmpty()
                ? Text.of("checks:board.not_catalogued")
                : Text.of("checks:board.checked_as", kind.part());
        if (!kind.value().isEmpty()) {
          fits.computeIfAbsent(
              kind.value().toUpperCase(Locale.ROOT),
              key -> new Question(kind.value(), hint, take(parts, kind.value())));
        }
      }
      for (String net : drawing.rails()) {
        volts.add(new Question(net, Text.of("checks:board.volts_outrank"), take(rails, net)));
      }
      for (String net : rails.stream().map(WhatIf::key).toList()) {
        volts.add(new Question(net, Text.of("checks:board.volts"), take(rails, net)));
      }
    }
    Map<String, String> fields = new HashMap<>(choices.options());
    fields.put("part", String.join(SEPARATOR, parts));
    fields.put("rail", String.join(SEPARATOR, rails));
    new WhatIf(List.copyOf(fits.values()), volts).addTo(fields);
    return fields;
  }

  boolean isEmpty() {
    return fits.isEmpty() && volts.isEmpty();
  }

  void addTo(Map<String, String> fields) {
    Map.of("fit", fits, "volts", volts)
        .forEach(
            (name, questions) -> {
              for (int i = 0; i < questions.size(); i++) {
                fields.put(name + i, questions.get(i).typed());
                fields.put(name + i + "-key", questions.get(i).key());
                fields.put(name + i + "-note", questions.get(i).hint());
              }
            });
  }

  /** The fields, with each answer added to its option as {@code KEY=ANSWER}. */
  Map<String, String> answered(Map<String, String> fields) {
    Map<String, String> all = new HashMap<>(fields);
    Map.of("part", fits, "rail", volts)
        .forEach(
            (option, questions) ->
                questions.stream()
                    .filter(question -> !question.typed().isEmpty())
                    .forEach(
                        question ->
                            all.merge(
                                option,
                                question.key() + "=" + question.typed(),
                                (a, b) -> a + SEPARATOR + b)));
    return all;
  }

  private static List<Question> questions(Function<String, String> fields, String name) {
    return Stream.iterate(0, i -> i + 1)
        .map(i -> name + i)
        .map(
            id ->
                new Question(
                    fields.apply(id + "-key"), fields.apply(id + "-note"), fields.apply(id)))
        .takeWhile(question -> !question.key().isEmpty())
        .toList();
  }

  /** Removes the choice for this key, and returns what it chose. */
  private static String take(List<String> choices, String key) {
    Optional<String> choice =
        choices.stream().filter(text -> key(text).equalsIgnoreCase(key)).findFirst();
    choice.ifPresent(choices::remove);
    return choice.map(text -> text.substring(text.lastIndexOf('=') + 1).strip()).orElse("");
  }

  private static String key(String choice) {
    return choice.substring(0, Math.max(0, choice.lastIndexOf('='))).strip();
  }
}

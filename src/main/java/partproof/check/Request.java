package partproof.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.text.Message;

/**
 * What a person asks of a check, as they typed it.
 *
 * @param files by the names of their inputs, in the declared order
 * @param values blank ones are dropped, as they were not given
 * @param local whether it is a command. Only then may a part be named by a path, and only then may
 *     the report stay unfiled
 * @param drawn whether the report's pictures will be shown
 * @param notes takes progress and remarks, which are no part of the report
 */
public record Request(
    Map<String, GivenFile> files,
    Map<Option, List<String>> values,
    String user,
    boolean local,
    boolean drawn,
    Consumer<Message> notes,
    Meter meter) {

  public Request {
    Map<Option, List<String>> given = new HashMap<>();
    values.forEach(
        (option, typed) ->
            given.put(
                option,
                typed.stream().map(String::strip).filter(value -> !value.isEmpty()).toList()));
    given.values().removeIf(List::isEmpty);
    values = given;
  }

  /** From a form or the API, where each option has one text. */
  public static Request sent(
      List<Input> inputs,
      Map<String, InputFile> uploads,
      List<Option> options,
      Map<String, String> fields,
      String user) {
    Map<String, GivenFile> files = new LinkedHashMap<>();
    for (Input input : inputs) {
      Optional.ofNullable(uploads.get(input.name()))
          .ifPresent(upload -> files.put(input.name(), GivenFile.of(upload)));
    }
    Map<Option, List<String>> values = new HashMap<>();
    options.forEach(
        option -> values.put(option, option.split(fields.getOrDefault(option.name(), ""))));
    return new Request(files, values, user, false, true, note -> {}, Meter.NONE);
  }

  /** The main input of a check that requires it. */
  public GivenFile file() {
    return given(Input.MAIN).orElseThrow();
  }

  public Optional<GivenFile> given(String input) {
    return Optional.ofNullable(files.get(input));
  }

  public @Nullable InputFile whole(String input) {
    return given(input).map(GivenFile::whole).orElse(null);
  }

  /** The values of an option that may be repeated. */
  public List<String> list(String name) {
    return values.entrySet().stream()
        .filter(typed -> typed.getKey().name().equals(name))
        .flatMap(typed -> typed.getValue().stream())
        .toList();
  }

  /** Empty if it was not given. */
  public String text(String name) {
    return options().getOrDefault(name, "");
  }

  /** A new map of the options that were given, as a report keeps them. */
  public Map<String, String> options() {
    Map<String, String> options = new HashMap<>();
    values.forEach((option, typed) -> options.put(option.name(), option.join(typed)));
    return options;
  }
}

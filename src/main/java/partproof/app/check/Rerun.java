package partproof.app.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Option;
import partproof.check.Request;
import partproof.input.InputFile;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Design;

/** A saved report's check, to be run again with further options or files. */
final class Rerun {
  private final Partproof app;
  private final Check<Partproof> check;
  private final SavedReport saved;
  private final Map<String, String> options;
  private final Map<String, InputFile> added = new HashMap<>();

  private Rerun(Partproof app, Check<Partproof> check, SavedReport saved) {
    this.app = app;
    this.check = check;
    this.saved = saved;
    options = new HashMap<>(saved.options());
    if (isOfDesign()) {
      // An old report must not undo the answers that its design has had since.
      app.designs().lookUp(design()).ifPresent(design -> options.putAll(design.options()));
    }
    if (saved.kind().equals(ControllerChecks.KIND)) {
      options.put("part", String.join(", ", ControllerChecks.fitted(saved)));
    }
  }

  /** Empty for a report that no declared check made, such as a bench's. */
  static Optional<Rerun> of(Partproof app, SavedReport saved) {
    return Checks.all().stream()
        .filter(check -> check.kind().equals(saved.kind()))
        .findFirst()
        .map(check -> new Rerun(app, check, saved));
  }

  /** Whether the files are those that its design has today, and not the report's own. */
  boolean isOfDesign() {
    return !design().isEmpty() && check.inputs().get(0).need() == Input.Need.UNLESS_SAVED;
  }

  Optional<Option> option(String name) {
    return check.options().stream().filter(option -> option.name().equals(name)).findFirst();
  }

  /** A run that only names a design gets that design's files, and takes no others. */
  boolean takesFile(String name) {
    return (design().isEmpty() || isOfDesign())
        && check.inputs().stream().anyMatch(input -> input.name().equals(name));
  }

  /** Whether its values may name what they are for, as {@code NET=VOLTS} does. */
  static boolean isKeyed(Option option) {
    return option.placeholder().matches("\\[?\\w+=]?\\w+");
  }

  /** Takes the place of the option's value, or of its value for the same key. */
  void set(Option option, String key, String value) {
    Option.Repeats repeats = option.repeats();
    String entry = key.isEmpty() ? value : key + "=" + value;
    if (repeats == null) {
      options.put(option.name(), entry);
      return;
    }
    Stream<String> kept =
        option.split(options.getOrDefault(option.name(), "")).stream()
            .map(String::strip)
            .filter(old -> !old.isEmpty())
            .filter(old -> !isKeyed(option) || !keyOf(old).equalsIgnoreCase(keyOf(entry)));
    options.put(
        option.name(),
        Stream.concat(kept, Stream.of(entry)).collect(Collectors.joining(repeats.joiner())));
  }

  void add(String input, InputFile file) {
    added.put(input, file);
  }

  SavedReport file(String user) {
    Map<String, InputFile> files = isOfDesign() ? new HashMap<>() : ownFiles();
    files.putAll(added);
    return Checks.file(
        check, app, Request.sent(check.inputs(), files, check.allOptions(), options, user));
  }

  private Map<String, InputFile> ownFiles() {
    Map<String, InputFile> files = new LinkedHashMap<>();
    if (saved.kind().equals(BoardChecks.KIND)) {
      files.putAll(app.boardChecks().inputs(saved).byKind());
      files.put(Input.MAIN, files.remove(Design.BOARD));
      return files;
    }
    List<Input> inputs = check.inputs();
    for (int i = 0; i < Math.min(inputs.size(), saved.inputs().size()); i++) {
      if (inputs.get(i).isMain() || design().isEmpty()) {
        files.put(
            inputs.get(i).name(), app.documents().stored(saved.inputs().get(i)).orElseThrow());
      }
    }
    return files;
  }

  private String design() {
    return saved.options().getOrDefault(BomChecks.DESIGN, "");
  }

  private static String keyOf(String entry) {
    return entry.substring(0, Math.max(0, entry.lastIndexOf('='))).strip();
  }
}

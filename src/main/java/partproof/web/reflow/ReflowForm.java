package partproof.web.reflow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.ReflowChecks;
import partproof.app.check.ReflowChoices;
import partproof.input.InputFile;
import partproof.reflow.Paste;
import partproof.sourcing.bom.Design;
import partproof.web.bom.BomFields;
import partproof.web.http.HeldFiles;

/**
 * What the check's form and the window's have in common.
 *
 * @param fields as they were typed
 * @param bom null if none is held
 * @param error empty the first time
 */
public record ReflowForm(
    Map<String, String> fields,
    HeldFiles.@Nullable Held bom,
    BomFields ofBom,
    List<String> numbers,
    List<String> designs,
    List<String> pastes,
    String error) {
  static ReflowForm of(
      Partproof app,
      Map<String, String> fields,
      @Nullable InputFile bom,
      Function<InputFile, HeldFiles.Held> hold,
      String error) {
    return new ReflowForm(
        fields,
        bom == null ? null : hold.apply(bom),
        BomFields.of(bom, ReflowChoices.ofBom(fields)),
        app.parts().numbers(),
        app.designs().all().stream().map(Design::name).toList(),
        app.pastes().all().stream().map(Paste::name).toList(),
        error);
  }

  static Map<String, String> fields(Function<String, String> sent) {
    return Stream.concat(Stream.of(ReflowChecks.PART), ReflowChoices.NAMES.stream())
        .collect(Collectors.toMap(name -> name, sent));
  }

  static ReflowChoices choices(Map<String, String> fields, @Nullable InputFile bom) {
    Map<String, String> options = new HashMap<>(fields);
    String parts = Objects.requireNonNullElse(options.remove(ReflowChecks.PART), "");
    return new ReflowChoices(
        Stream.of(parts.split("[;；]")).map(String::strip).filter(part -> !part.isEmpty()).toList(),
        bom,
        options);
  }

  public String field(String name) {
    return fields.getOrDefault(name, "");
  }
}

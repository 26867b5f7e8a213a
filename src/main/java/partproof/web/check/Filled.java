package partproof.web.check;

import java.util.HashMap;
import java.util.Map;
import partproof.input.InputFile;

/**
 * What a check's form holds so far. Both maps may be changed.
 *
 * @param files by the names of their inputs
 * @param fields the texts, by name
 * @param error empty if there is none
 */
public record Filled(Map<String, InputFile> files, Map<String, String> fields, String error) {
  public Filled {
    files = new HashMap<>(files);
    fields = new HashMap<>(fields);
  }

  /** With only these texts. */
  public static Filled with(Map<String, String> fields) {
    return new Filled(Map.of(), fields, "");
  }

  public String text(String name) {
    return fields.getOrDefault(name, "");
  }

  public Filled refused(String why) {
    return new Filled(files, fields, why);
  }
}

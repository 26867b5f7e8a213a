package partproof.report;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Stamp;

/**
 * A report as it was filed. It never changes.
 *
 * @param kind the check that made it, such as {@code controller}
 * @param inputs the files that were checked
 * @param parts the revisions that it was judged against, with the values that they had then
 */
public record SavedReport(
    long id,
    String kind,
    List<Source> inputs,
    Map<String, String> options,
    List<Part> parts,
    Report report,
    Stamp stamp) {
  public SavedReport {
    inputs = List.copyOf(inputs);
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    parts = List.copyOf(parts);
  }

  /** A check made just now that is not filed, and so has no number. It is for drawing. */
  public static SavedReport unfiled(
      String kind,
      List<InputFile> inputs,
      Map<String, String> options,
      List<Part> parts,
      Report report,
      String user) {
    List<Source> sources =
        inputs.stream().map(file -> new Source(file.name(), file.sha256())).toList();
    return new SavedReport(
        0, kind, sources, options, parts, report, new Stamp(user, Instant.now()));
  }

  public boolean filed() {
    return id > 0;
  }

  /** False for a part from a project's own sheet or from its number, as the catalogue lacks it. */
  public boolean hasPageFor(String reference) {
    return parts.stream()
        .filter(part -> part.reference().equals(reference))
        .map(Part::source)
        .noneMatch(
            source ->
                source.equals(Source.NUMBER)
                    || report
                        .read()
                        .path("sheets")
                        .valueStream()
                        .anyMatch(path -> path.asText().equals(source.name())));
  }

  /** A copy to show, with the same filing. */
  public SavedReport with(Report shown) {
    return new SavedReport(id, kind, inputs, options, parts, shown, stamp);
  }
}

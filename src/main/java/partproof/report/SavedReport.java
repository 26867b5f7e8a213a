package partproof.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  /** A copy to show, with the same filing. */
  public SavedReport with(Report shown) {
    return new SavedReport(id, kind, inputs, options, parts, shown, stamp);
  }
}

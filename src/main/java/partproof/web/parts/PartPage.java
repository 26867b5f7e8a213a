package partproof.web.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Revisions;
import partproof.part.SheetFinding;
import partproof.part.history.Imported;
import partproof.render.draw.Picture;
import partproof.view.Links;
import partproof.view.part.BitWaveform;
import partproof.view.part.PinTable;
import partproof.view.part.Pinout;
import partproof.web.bench.PartBench;
import partproof.web.buying.BuyingPage;
import partproof.web.http.Page;

/**
 * One revision of a part.
 *
 * @param original whether its document is stored
 * @param imported what the upload that led here did
 */
public record PartPage(
    Revisions revisions,
    RevisionsPane standing,
    BuyingPage buying,
    PartBench bench,
    boolean original,
    Optional<Imported.Outcome> imported)
    implements Page {
  /** The parameters under one heading. */
  public record Group(String name, List<Parameter> parameters) {
    public String id() {
      return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }
  }

  public Part part() {
    return revisions.chosen();
  }

  public List<Group> groups() {
    Map<String, List<Parameter>> groups = new LinkedHashMap<>();
    PinTable.others(part().sheet()).stream()
        .filter(
            parameter ->
                part().whole().variants().isEmpty() || !part().sheet().variesByVariant(parameter))
        .sorted(Comparator.comparing(Parameter::key, Keys.ORDER))
        .forEach(
            p -> groups.computeIfAbsent(Keys.info(p.key()).group(), g -> new ArrayList<>()).add(p));
    return groups.entrySet().stream().map(e -> new Group(e.getKey(), e.getValue())).toList();
  }

  /** Whether the number that was asked for leaves a value or the pins open. */
  public boolean needsVariant() {
    Datasheet sheet = part().sheet();
    return sheet.variants().size() > 1
        && (sheet.parameters().stream().anyMatch(sheet::variesByVariant)
            || (sheet.pinout().isEmpty()
                && part().whole().parameters().stream().anyMatch(Pin::describes)));
  }

  public List<Picture> pictures() {
    return Stream.of(Pinout.of(part()), BitWaveform.of(part())).flatMap(Optional::stream).toList();
  }

  /** Null where there is nothing to link to. */
  public @Nullable String link(Evidence evidence) {
    return original ? Links.evidence(part(), part().sheet().parameters(), evidence) : null;
  }

  /** To this very parameter, where several rest on the same evidence. */
  public @Nullable String link(Parameter parameter, Evidence evidence) {
    return original ? Links.evidence(part(), List.of(parameter), evidence) : null;
  }

  /** Whether the sheet contradicts itself on this key, and nobody has settled it. */
  public boolean inConflict(Parameter parameter) {
    return part().sheet().findings().stream()
        .anyMatch(
            f ->
                f.isOpenDoubt()
                    && f.kind() == SheetFinding.Kind.CONFLICT
                    && f.subject().equals(parameter.key()));
  }

  @Override
  public String template() {
    return "parts/part.jte";
  }
}

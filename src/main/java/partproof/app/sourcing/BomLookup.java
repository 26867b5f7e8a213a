package partproof.app.sourcing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.app.part.Nearest;
import partproof.app.part.Parts;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.Lookup;
import partproof.sourcing.compare.Substitution;

/** The catalogue, as the check of one BOM asks it. All its texts are looked up together. */
public final class BomLookup implements Lookup {
  /** Words such as LED and values such as 10k resemble too many part numbers to be offered one. */
  private static final Pattern NUMBER_LIKE = Pattern.compile("(?=.*\\p{L})(?=.*\\d{3})\\S{5,60}");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;()]+");

  private final Parts parts;
  private final Map<String, List<Revisions>> named;
  private final Set<String> accepted = new HashSet<>();
  private @Nullable Nearest nearest;

  /** {@code own} has the parts of a project's own sheets, by the texts that mean them. */
  public BomLookup(Parts parts, Bom bom, Map<String, Revisions> own) {
    this.parts = parts;
    List<String> texts =
        bom.lines().stream().flatMap(line -> line.texts().stream()).distinct().toList();
    named = parts.namedBy(texts);
    own.forEach((text, part) -> named.put(text, List.of(part)));
    for (String text : texts) {
      Optional<String> meant = bom.choices().accepted(text);
      // The text's own sheet, once there is one, outranks the part that stood in for it.
      if (meant.isPresent() && named.getOrDefault(text, List.of()).size() != 1) {
        named.put(text, List.of(parts.find(meant.get())));
        accepted.add(text);
      }
    }
  }

  @Override
  public boolean isAccepted(String text) {
    return accepted.contains(text);
  }

  @Override
  public List<Revisions> find(String text) {
    return named.getOrDefault(text, List.of());
  }

  @Override
  public List<String> similar(String text) {
    return BETWEEN_WORDS
        .splitAsStream(text)
        .filter(NUMBER_LIKE.asMatchPredicate())
        .flatMap(word -> nearest().to(word).stream())
        .distinct()
        .toList();
  }

  @Override
  public Substitution compare(Part original, Part substitute) {
    return SubstituteRules.judge(original, substitute);
  }

  private Nearest nearest() {
    if (nearest == null) {
      nearest = new Nearest(parts.numbers());
    }
    return nearest;
  }
}

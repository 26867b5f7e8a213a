package partproof.app.reel;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.moisture.label.SupplierLabel;
import partproof.store.Names;
import partproof.text.Message;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelFilter;
import partproof.tracking.UnknownReelException;

/** What a scanned or typed code stands for. Nothing is stored. */
public final class Scans {
  private static final int MAX_CHARACTERS = 4000;
  private static final int MAX_ALIKE = 20;

  /** Our own label. The host is left out of it, because a server may move. */
  private static final Pattern OWN =
      Pattern.compile("(?i).*/reels/(\\d{1,18})\\?name=((?:[\\w.-]|%\\p{XDigit}{2})++)");

  private final Partproof app;

  /**
   * A reel in the tracker, or what to receive a new one with.
   *
   * @param fields those of {@link ReelData#FIELDS} that the code gives
   * @param notes what the person should know before they go on
   * @param alike reels of the same part and lot, one of which it may be
   */
  public record Scan(
      @Nullable JudgedReel reel,
      Map<String, String> fields,
      List<String> notes,
      List<JudgedReel> alike) {}

  public Scans(Partproof app) {
    this.app = app;
  }

  public Scan read(String code) {
    if (code.isBlank() || code.length() > MAX_CHARACTERS) {
      throw new BadInputException(Text.of("app.reel:scans.code_must_characters", MAX_CHARACTERS));
    }
    Matcher own = OWN.matcher(code.strip());
    if (own.matches()) {
      String name = URLDecoder.decode(own.group(2), StandardCharsets.UTF_8);
      return found(labelled(Long.parseLong(own.group(1)), name));
    }
    return SupplierLabel.read(code).map(this::supplied).orElseGet(() -> typed(code.strip()));
  }

  /** A label outlives a change of name, and one from another database opens no stranger's reel. */
  public JudgedReel labelled(long id, String name) {
    return app.reels()
        .find(id)
        .filter(
            found ->
                found.reel().history().stream()
                    .flatMap(entry -> Stream.ofNullable(entry.data()))
                    .anyMatch(data -> Names.same(data.name(), name)))
        .orElseThrow(() -> new UnknownReelException(name));
  }

  private Scan typed(String text) {
    Optional<JudgedReel> reel = app.reels().lookUp(text);
    if (reel.isPresent()) {
      return found(reel.get());
    }
    return part(text)
        .map(part -> fresh(Map.of("part", text.contains("@") ? text : part), List.of()))
        .orElseGet(() -> unread(Text.of("app.reel:scans.no_reel_part_called", text)));
  }

  private Scan supplied(SupplierLabel label) {
    if (!label.doubt().isEmpty()) {
      return unread(label.doubt());
    }
    List<String> meant = label.codes().stream().flatMap(c -> part(c).stream()).distinct().toList();
    String first = label.codes().get(0);
    List<String> notes = new ArrayList<>();
    if (meant.size() > 1) {
      notes.add(Text.of("app.reel:scans.label_codes_stand_type", Message.all(meant)));
    } else if (meant.isEmpty()) {
      notes.add(Text.of("app.reel:scans.not_catalogue_so_sheet", first));
    } else if (part(first).isEmpty()) {
      notes.add(Text.of("app.reel:scans.label_says_but_order", first, meant.get(0)));
    }
    return fresh(
        Map.of(
            "part", meant.size() > 1 ? "" : meant.isEmpty() ? first : meant.get(0),
            "lot", label.lot(),
            "date_code", label.dateCode(),
            "quantity", label.quantity()),
        notes);
  }

  private Scan fresh(Map<String, String> fields, List<String> notes) {
    String part = fields.getOrDefault("part", "");
    ReelFilter same = new ReelFilter(null, part, fields.getOrDefault("lot", ""), "");
    return new Scan(
        null,
        fields,
        notes,
        part.isEmpty() ? List.of() : app.reels().board(same, 0, MAX_ALIKE).reels());
  }

  private Optional<String> part(String code) {
    return app.parts().lookUp(code).map(found -> found.chosen().mpn());
  }

  private static Scan found(JudgedReel reel) {
    return new Scan(reel, Map.of(), List.of(), List.of());
  }

  private static Scan unread(String why) {
    return new Scan(null, Map.of(), List.of(why), List.of());
  }
}

package partproof.store.part;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.search.Spelling;
import partproof.store.Names;

/** The text that a part is found by. */
final class SearchText {
  /** PostgreSQL cannot index a longer text. */
  private static final int MAX_LENGTH = 800;

  private static final List<Key> KEYS =
      List.of(Key.MPN, Key.VENDOR, Key.KIND, Key.PROTOCOL_COLOR_ORDER, Key.PACKAGE_NAME);

  /** The kind is stored as one English word, whatever the sheet's language. */
  private static final Map<String, String> KINDS = Map.of("led", "灯珠 发光二极管", "driver", "IC 驱动芯片");

  private SearchText() {}

  static String of(Part part) {
    Datasheet sheet = part.sheet();
    String text =
        Stream.of(
                Stream.of(part.mpn()),
                KEYS.stream().flatMap(key -> sheet.value(key).stream()),
                sheet.value(Key.KIND).map(KINDS::get).stream(),
                sheet
                    .value(Key.COMPLIANCE_ROHS)
                    .filter("compliant"::equals)
                    .map(stated -> "RoHS")
                    .stream())
            .flatMap(Function.identity())
            .distinct()
            .map(value -> Spelling.fold(Names.key(value)))
            .collect(Collectors.joining(" "));
    return text.substring(0, Math.min(text.length(), MAX_LENGTH));
  }
}

package partproof.store;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.text.Text;

/** The rules for part numbers and revision labels. */
public final class Names {
  private static final int MAX_LENGTH = 100;
  private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern DASH = Pattern.compile("\\p{Pd}");

  private Names() {}

  /** What names are compared by: letter case, character width and the kind of dash do not count. */
  public static String key(String name) {
    return DASH.matcher(Normalizer.normalize(tidy(name), Normalizer.Form.NFKC))
        .replaceAll("-")
        .toUpperCase(Locale.ROOT);
  }

  public static boolean same(String one, String other) {
    return key(one).equals(key(other));
  }

  /** A tidy part number or label; {@code what} names it in the error. */
  public static String checked(String what, String name) {
    String tidy = tidy(name);
    if (tidy.isEmpty() || tidy.length() > MAX_LENGTH || key(tidy).contains("@")) {
      throw new BadInputException(Text.of("store:names.must_characters_no", what, MAX_LENGTH));
    }
    return tidy;
  }

  /** The sheet's own revision, else its date, else a counter; unlike every sibling's label. */
  public static String label(Datasheet sheet, List<Part> siblings) {
    String wanted =
        sheet
            .value(Key.REVISION)
            .or(() -> sheet.value(Key.DATE))
            .map(text -> tidy(text.replaceAll("[@＠﹫]", " ")).replace(' ', '-'))
            .filter(text -> !text.isEmpty() && text.length() <= MAX_LENGTH / 2)
            .orElse(String.valueOf(siblings.size() + 1));
    return unique(wanted, siblings);
  }

  public static String unique(String wanted, List<Part> siblings) {
    String label = wanted;
    for (int n = 2; labelled(label, siblings).isPresent(); n++) {
      label = wanted + "-" + n;
    }
    return label;
  }

  public static Optional<Part> labelled(String label, List<Part> revisions) {
    return revisions.stream().filter(part -> same(part.revision(), label)).findFirst();
  }

  public static String tidy(String text) {
    return BLANKS.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }
}

package partproof.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person types beside a check's files: a flag, a form's field and an API field.
 *
 * @param placeholder what stands for its value in the help, such as {@code VOLTS}
 * @param help the key of its help
 * @param label the key of its label
 * @param repeats null if it takes one value
 * @param group the key of the heading that a form folds it under; empty for none
 */
public record Option(
    String name,
    String placeholder,
    String help,
    String label,
    Kind kind,
    List<String> choices,
    @Nullable Repeats repeats,
    String group) {

  /** Every check takes it, for all its files. */
  public static final Option ENCODING =
      of("encoding", "NAME", "checks:encoding")
          .as(Kind.TEXT, "UTF-8", "GB18030", "Big5", "windows-1252");

  /** What its field looks like, and its type in the API. */
  public enum Kind {
    /** Its choices are only suggestions. */
    TEXT,
    NUMBER,
    WHOLE_NUMBER,
    /** A number that may be followed by its unit. */
    AMOUNT,
    /** Exactly one of its choices. */
    CHOICE,
    /** A form offers a list, but other values and spellings are taken too. */
    LISTED,
    YES_NO,
    /** As yes or no, but in a command it takes no value. */
    FLAG,
    /** Entries of {@code HEADING=COLUMN}. */
    MAPPING
  }

  /**
   * How several values share one text.
   *
   * @param joiner stands between them in a saved report
   * @param separator a pattern for what stands between them in a field
   */
  public record Repeats(String joiner, String separator) {}

  /** Its label is its entry in the bundle {@code options}. */
  public static Option of(String name, String placeholder, String help) {
    return new Option(name, placeholder, help, "options:" + name, Kind.TEXT, List.of(), null, "");
  }

  public static Option mapping(String name, String help) {
    return of(name, "HEADING=COLUMN", help).as(Kind.MAPPING).repeated("\n", "\\R");
  }

  public Option as(Kind other, String... offered) {
    return new Option(name, placeholder, help, label, other, List.of(offered), repeats, group);
  }

  public Option labelled(String key) {
    return new Option(name, placeholder, help, key, kind, choices, repeats, group);
  }

  /** See {@link Repeats}. */
  public Option repeated(String joiner, String separator) {
    return new Option(
        name, placeholder, help, label, kind, choices, new Repeats(joiner, separator), group);
  }

  public Option under(String heading) {
    return new Option(name, placeholder, help, label, kind, choices, repeats, heading);
  }

  /** The values in a field's text. */
  public List<String> split(String text) {
    return repeats == null ? List.of(text) : List.of(text.split(repeats.separator(), -1));
  }

  String join(List<String> values) {
    return String.join(repeats == null ? "" : repeats.joiner(), values);
  }
}

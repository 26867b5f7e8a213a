package partproof.moisture.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.table.Field;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableFormat;

/** The columns of a moisture log. */
final class LogFormat implements TableFormat {
  static final LogFormat INSTANCE = new LogFormat();

  private static final List<Field> FIELDS =
      Stream.of(LogColumn.values()).map(LogColumn::field).toList();

  /** Words for a time, a climate or a limit. Their column matters if it holds numbers. */
  private static final Pattern FIGURE =
      Pattern.compile(
          "time|hour|minute|days|duration|elapsed|expos|floor|life|bake|seal|open|tz|offset|utc|gmt"
              + "|temp|humid|^rh|rh$|msl|moist|时间|时长|时差|暴露|寿命|烘烤|封|温|湿");

  private static final Pattern CANCELS = Pattern.compile("void|cancel|delet|valid|作废|删除|有效$");

  /** An offset, a zone, a half of the day or a unit, which belongs to a figure beside it. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?:utc|gmt)? ?[+-]\\d\\d?(?::?\\d\\d)?|utc|gmt|(?:asia|america|europe|africa|australia|pacific)/.+"
              + "|[cejkmp][sd]t|ces?t|[ap]\\.?m\\.?|[上下]午|[\\d.,]* ?(?:°[cf]|% ?rh)");

  private LogFormat() {}

  @Override
  public List<Field> fields() {
    return FIELDS;
  }

  @Override
  public List<String> missing(Header header) {
    return header.lacking("reel", "part", header.has("date") ? "date" : "time", "event");
  }

  @Override
  public boolean couldChangeAFigure(Heading heading, List<String> cells) {
    String name = Heading.key(heading.name());
    boolean numbers = most(cells, Pattern.compile("[^\\p{L}]*\\d.*"));
    return (numbers && (FIGURE.matcher(name).find() || LogColumn.isDuration(heading.unit())))
        || (name.matches(".*(?:units?|单位)") && cells.stream().anyMatch(LogFormat::isUnit))
        || CANCELS.matcher(name).find()
        || most(cells, QUALIFIER);
  }

  private static boolean isUnit(String cell) {
    return LogColumn.isDuration(cell) || LogColumn.fold(cell).matches("°?[cfk]");
  }

  private static boolean most(List<String> cells, Pattern pattern) {
    return cells.stream().map(LogColumn::fold).filter(pattern.asMatchPredicate()).count() * 2
        > cells.size();
  }
}

package partproof.reflow.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a column's name says of it.
 *
 * @param words the name in lower case, with its words apart
 */
record LogHeading(String words) {
  enum Kind {
    TIME,
    PROBE,
    /** Worked out from readings, such as an average. */
    DERIVED,
    OTHER,
    UNKNOWN
  }

  private static final Pattern SET_POINT =
      any(
          "set ?(?:point|temp|val)\\w*|set|temp(?:set|target|goal|ref|soll)\\w*|setp|setting|s[pv]|tset|tsp|target\\w*|tgt|ref|reference"
              + "|desired|wanted|goal|ideal|expected|planned|nominal|command\\w*|soll\\w*|consigne"
              + "|profile|limit|threshold|alarm|liquidus|predict\\w*|model|simulated",
          "[a-z] (?:to|towards?|until)(?: \\(|$)|设定|設定|设置|目标|目標|上限|下限");

  private static final Pattern HEATER = any("heaters?|heating|elements?", "加热|加熱");

  private static final Pattern OTHER_UNIT =
      any("cm|mv|rpm|ohms?|percent", "%|[(\\[](?:v|ma|k?w|hz)[)\\]]|/ ?s(?:ec)?\\b");

  private static final Pattern OTHER_QUANTITY =
      any(
          "duty\\w*|pwm|amb|tamb|ambient\\w*|room|cold ?j\\w*|cjc?|junction"
              + "|internal|distance|position|speed|index|idx|adc|volt\\w*|humidity|rh|pressure"
              + "|err|error|fault|open|pid|k[pid]|[pid] ?term|integral|derivative|slope|rate|ramp"
              + "|gradient|remaining|heater|element|battery|offset|resistance",
          "环境|環境|室温|冷端|占空|距离|距離|位置|速度|序号|序號|编号|斜率|电压|湿度");

  private static final Pattern SENSOR =
      any(
          "tc|thermo\\w*|probe|sensor|ch|chan|channel|[ucdjqlr](?= \\d)|ic",
          "通道|探头|探頭|热电偶|熱電偶|测点|測點");

  /** Words that any column of an oven's log may carry. */
  private static final Pattern FILLER =
      any(
          "[a-z]|deg\\w*|celsius|fahrenheit|zone|reflow|pid|raw|value|current|of|the",
          "[温溫]度|曲[线線]|[值区區]");

  /** "Power" is the heater's, but "Power IC (°C)" is a probe. */
  private static final Pattern SELDOM_PROBE =
      any(
          "power|out|output|heat\\w*|fan|cool\\w*|ssr|relay|state|status|mode|phase|stage|step"
              + "|samples?|count\\w*|no|nr|n|row|scan|record|id|raw|control|door|[pid]|cmd",
          "功率|输出|状态|阶段|^#$");

  private static final Pattern TIME =
      any(
          "\\w*time|time ?stamp\\w*|times|elapsed|clock|date|zeit|uhrzeit|temps(?! \\d)|tiempo|tempo|czas"
              + "|tijd|seconds?|secs?|sekunden|millis\\w*|ms|minutes?|ts|epoch",
          "时间|時間|时刻|時刻|秒|время|^t ?(?:[(\\[/,] ?)?(?:s|min)\\b|^(?:s|min)$");
  private static final Pattern TEMPERATURE = any("te?mp\\w*|degrees?", "温|溫|темп");
  private static final Pattern PROBE =
      any(
          "t|tc|thermo\\w*|thermistor|probe|sensor|ch|chan|channel|kanal|actual|measured|pv|input"
              + "|ist|oven|board|pcb|top|bottom|left|right|front|rear|back|cent(?:er|re)|middle"
              + "|edge|corner|plate|air|led|bga|rtd",
          "通道|探头|探頭|热电偶|熱電偶|测点|測點|实测|实际|實際|^(?:#|[ucdjqlr]|ic) ?\\d+$");
  private static final Pattern DERIVED =
      any(
          "avg|ave|average|mean|max|maximum|min|minimum|delta|diff\\w*|spread|filter\\w*|smooth\\w*"
              + "|peak(?! zone)|overshoot|prev|previous",
          "平均|最高|最低|温差|δ|t ?\\d ?- ?t ?\\d");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(?:(?:\\P{Alnum}{1,2}|o|deg\\w* ?)?[CF]|K|[℃℉%]|celsius|fahrenheit"
              + "|m?s|secs?|seconds|min|[hms:.]{4,}|[cm]m|m?V|mA|k?W|Hz|秒)[)\\]]?");
  private static final Pattern TICKS =
      Pattern.compile("(?<![a-z])(?:ticks?|jiffies|cycles?|loops?)(?![a-z])");
  private static final Pattern ODD_UNIT =
      Pattern.compile("(?:x ?\\d+|\\d[./]\\d+|\\d0) ?(?:m?s|sec)(?![a-z])");

  /** A number that scales the unit beside it, as in "s/10", "°C x 4" or "0.25 °C". */
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?:(?<![a-z])%1$s) ?[x×*/] ?\\d|(?:[(\\[]|[x×*] ?)(?:0\\.\\d+|1/ ?\\d+|(?<=[x×*] ?)\\d+) ?%1$s(?![a-z])"
              .formatted("(?:°[cf]|deg ?[cf]|m?s|sec|min)"));

  private static final List<Pattern> FRACTIONS =
      List.of(
          any("tenths|deci(?:deg\\w*)?", "(?:0\\.1|x ?10)(?!\\d)"),
          any("hundredths|centi(?:deg\\w*)?", "(?:0\\.01|x ?100)(?!\\d)"),
          any("thousandths|milli(?:deg\\w*)?", "(?:0\\.001|x ?1000)(?!\\d)"));
  private static final Pattern CELSIUS = scale('c', "celsius|摄氏|攝氏");
  private static final Pattern FAHRENHEIT = scale('f', "fahrenheit|华氏|華氏");
  private static final Pattern KELVIN = Pattern.compile("kelvin|[(\\[]k[)\\]]");

  static LogHeading of(String name) {
    return new LogHeading(
        Normalizer.normalize(name.replace('º', '°'), Normalizer.Form.NFKC)
            .replaceAll("(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Za-z])(?=\\d)|_", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?<=[a-z])(?=temp(?:erature)?(?![a-z]))", " ")
            .strip());
  }

  static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches();
  }

  static String withUnit(String name, String unit) {
    return unit.isEmpty() || name.contains("(" + unit + ")")
        ? name
        : (name + " (" + unit.replaceAll("[()\\[\\]]", "") + ")").strip();
  }

  Kind kind() {
    boolean degrees = scale().isPresent() || has(TEMPERATURE);
    if (has(TIME) && scale().isEmpty() && !words.contains("remain")) {
      return Kind.TIME;
    }
    if (isSetPoint() || hasOtherUnit() || has(OTHER_QUANTITY) || (has(SELDOM_PROBE) && !degrees)) {
      return Kind.OTHER;
    }
    if (has(DERIVED)) {
      return Kind.DERIVED;
    }
    return degrees || has(PROBE) ? Kind.PROBE : Kind.UNKNOWN;
  }

  boolean isSetPoint() {
    return has(SET_POINT);
  }

  boolean hasOtherUnit() {
    return has(OTHER_UNIT);
  }

  /** "Heater (°C)", but not "TC2 near heater". */
  boolean isHeater() {
    return has(HEATER) && !saysMoreThan(HEATER);
  }

  /** "TC1 avg" or "Raw", but not "TC2 filter inductor". */
  boolean isOnlyDerived() {
    return !saysMoreThan(DERIVED) && (has(DERIVED) || words.matches("raw|actual"));
  }

  boolean namesASensor() {
    return has(SENSOR);
  }

  /** "Low profile cap", but not "Oven target temp". */
  boolean saysMoreThanSetPoint() {
    return saysMoreThan(SET_POINT);
  }

  private boolean saysMoreThan(Pattern known) {
    String rest = words;
    for (Pattern pattern : List.of(known, FILLER, TEMPERATURE, PROBE)) {
      rest = pattern.matcher(rest).replaceAll(" ");
    }
    return rest.chars().anyMatch(Character::isLetter);
  }

  Optional<TemperatureScale> scale() {
    if (has(FAHRENHEIT) != has(CELSIUS)) {
      return Optional.of(has(CELSIUS) ? TemperatureScale.CELSIUS : TemperatureScale.FAHRENHEIT);
    }
    if (has(CELSIUS)) {
      // As in "Probe F (°C)": the unit comes last.
      return of(words.substring(words.indexOf(' ') < 0 ? 1 : words.indexOf(' '))).scale();
    }
    return has(KELVIN) ? Optional.of(TemperatureScale.KELVIN) : Optional.empty();
  }

  /** Whether its whole numbers count something other than a unit of time, such as tenths. */
  boolean countsTicks() {
    return has(ODD_UNIT) || (has(TICKS) && TimeScale.in(words).isEmpty());
  }

  boolean hasFactor() {
    return has(FACTOR);
  }

  /** How many of its numbers would make a degree, as in "temp_tenths" or "T (0.01 °C)". */
  int countsToADegree() {
    for (int i = 0; i < FRACTIONS.size(); i++) {
      if (has(FRACTIONS.get(i))) {
        return (int) Math.pow(10, i + 1);
      }
    }
    return 1;
  }

  /** Whether its cells may say whose reading a row holds. */
  boolean mayNameSensors() {
    return words.matches(
        "(?:sensor|probe|channel|ch|tc|device|entity)(?: (?:id|name|no))?"
            + "|id|name|key|type|kind|cmd|topic|tag|field|通道|传感器|探头");
  }

  /** Whether its F may only be the sixth of lettered probes, as in "TC F". */
  boolean endsInBareLetter() {
    return words.matches("(?:(?:tc|probe|sensor|ch|channel) )?[cf]");
  }

  private boolean has(Pattern pattern) {
    return pattern.matcher(words).find();
  }

  private static Pattern any(String words, String signs) {
    return Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z])|" + signs);
  }

  private static Pattern scale(char letter, String words) {
    return Pattern.compile(
        "(?:°|deg(?:rees?)?\\.?) ?%1$c(?![a-z])|(?:^|[^a-z]|\\bo|temp)%1$c ?(?:[)\\]]|$)|%2$s"
            .formatted(letter, words));
  }
}

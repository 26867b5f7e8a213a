package partproof.moisture.read;

import java.util.Locale;
import partproof.input.table.Field;
import partproof.input.table.Heading;
import partproof.quantity.Unit;

/** What a log's column holds. Each has its own names, and looser ones that count only alone. */
enum LogColumn {
  REEL(
      "reel(id|no|number|name|code)?|(料盘|卷盘|料卷|盘|卷)(编号|号|id)?", "id|uid|serial(no|number)?|编号|序列号"),
  PART("part(no|number|name)?|mpn|型号|(物料|产品|规格)型号", "pn|component|material|料号|物料(编号|编码|名称)?"),
  DATE("(event)?date|日期", "day"),
  TIME("(event|local|utc)?(time|timestamp|date(and)?time)(utc|local)?|(日期|操作|记录)?时间", "when|时刻"),
  EVENT("event(type|name)?|事件(类型)?", "action|operation|step|status|操作(类型)?|动作|状态"),
  TEMPERATURE(
      "(room|ambient|air)?temp(erature)?(deg)?[cf]?|(环境)?温度[cf]?", "(deg)?[cf]|celsius|fahrenheit"),
  HUMIDITY(
      "(room|ambient|air|rel(ative)?)?humidity(rh|pct|percent)?|rh(pct|percent)?|(相对|环境)?湿度(rh)?",
      "hum"),
  LEVEL(
      "(bag)?msl(level|rating|class|等级)?|(moisture|(moisture)?sensitivity|msd?)level|(湿敏|潮敏|湿度敏感)(等级|级别)",
      "level|等级"),
  FLOOR_LIFE("floorlife|车间寿命|落地寿命", "允许暴露时间"),
  LOT("lot(no|number|code)?|批号|批次号?", "batch(no|number)?"),
  TIME_ZONE("timezone|时区", "tz|(tz|timezone|zone|utc|gmt)offset");

  /** How a date or a time is written, as in dd/mm/yyyy hh:mm. */
  private static final String LAYOUT =
      "\\b(?:[ymdhst]{2,}|[ymdh]|(?:12|24) ?h(?:r|our)?|am|pm|iso(?: ?8601)?|local|time)\\b|[年月日]|本地|当地";

  private final String own;
  private final String loose;

  LogColumn(String own, String loose) {
    this.own = own;
    this.loose = loose;
  }

  Field field() {
    Field field = Field.of(label(), own, loose);
    return switch (this) {
      case DATE, TIME -> field.withUnits(unit -> only(HeadingZone.without(fold(unit)), LAYOUT));
      case TEMPERATURE ->
          field.withUnits(
              unit ->
                  only(unit, "celsius|fahrenheit|deg(rees?)?|[摄华]氏|度$|room|air|(\\b|o)[cf]\\b"));
      case HUMIDITY -> field.withUnits(unit -> only(unit, "r\\.?h|pct|percent|room|air"));
      case FLOOR_LIFE -> field.withUnits(unit -> isDuration(unit) || only(unit, ""));
      case TIME_ZONE -> field.withUnits(unit -> only(unit, "utc|gmt|offset|hours?|hh?|mm"));
      default -> field;
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static boolean isDuration(String unit) {
    return Unit.parse(unit).filter(known -> known.dimension().equals("time")).isPresent();
  }

  static String fold(String text) {
    return Heading.plain(text).toLowerCase(Locale.ROOT);
  }

  /** Whether a heading's brackets hold only these words, or its name in another language. */
  private boolean only(String unit, String words) {
    String rest = fold(unit).replaceAll(words, "").replaceAll("\\bin\\b", "");
    return Heading.key(rest).isEmpty() || Heading.key(unit).matches(own);
  }
}

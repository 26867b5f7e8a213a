package partproof.moisture.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a log's column holds. Each has its own names, and looser ones that count only alone. */
enum Column {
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
  FLOOR_LIFE("floorlife(h|hours|d|days)?|车间寿命|落地寿命", "允许暴露时间"),
  LOT("lot(no|number|code)?|批号|批次号?", "batch(no|number)?"),
  ZONE("timezone|时区", "tz|utcoffset");

  private final Pattern own;
  private final Pattern loose;

  Column(String own, String loose) {
    this.own = Pattern.compile(own);
    this.loose = Pattern.compile(loose);
  }

  boolean isNamed(String heading, boolean loosely) {
    return spellings(heading).anyMatch((loosely ? loose : own).asMatchPredicate());
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The letters and digits of a name: whole, and of each language if it is in two. */
  static Stream<String> spellings(String name) {
    String bare = fold(name).replaceAll("[(\\[][^)\\]]{0,80}[)\\]]|[^\\p{L}\\p{N}]", "");
    return Stream.of(bare, bare.replaceAll("\\p{IsHan}", ""), bare.replaceAll("\\P{IsHan}", ""));
  }

  static String fold(String text) {
    return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT);
  }
}

package partproof.moisture.read;

import java.util.Arrays;
import java.util.List;
import partproof.input.BadInputException;
import partproof.input.table.Heading;
import partproof.moisture.EventKind;
import partproof.text.Text;

/** What people call the events. A word that could mean two, such as "bake", is not here. */
final class EventNames {
  private EventNames() {}

  static EventKind parse(String text) {
    // "Bake (end)" says in its brackets which event it is.
    List<String> spellings = new Heading(text, "").spellings();
    List<EventKind> kinds =
        Arrays.stream(EventKind.values())
            .filter(kind -> spellings.stream().anyMatch(name -> name.matches(names(kind))))
            .toList();
    // In two languages both must agree, so that "not 烘烤开始" is no bake.
    if (kinds.size() == 1
        && (spellings.get(0).matches(names(kinds.get(0)))
            || spellings.stream().skip(1).allMatch(name -> name.matches(names(kinds.get(0)))))) {
      return kinds.get(0);
    }
    List<String> all = Arrays.stream(EventKind.values()).map(EventKind::label).toList();
    throw new BadInputException(
        text.isEmpty()
            ? Text.of("moisture.read:event_names.event_missing_events", all)
            : Text.of("moisture.read:event_names.not_event_events", text, all));
  }

  private static String names(EventKind kind) {
    return switch (kind) {
      case SEALED -> "(bag)?seal(ed|date)?|(原厂)?(密封|封袋|封装|封口|包装)(日期)?";
      case OPENED -> "(bag)?(re)?open(ed)?|unsealed|开封|拆封|开袋|拆包|开包";
      case CARD -> "(indicator|humidity)?card(read)?|hic|(湿度)?指示卡|湿度卡";
      case DRY -> "dry(cabinet|storage|box)?|(放?入|存入)?(干燥柜|干燥箱|防潮柜|防潮箱)|干燥(存储|储存)|入柜";
      case RESEALED -> "reseal(ed)?|rebagged|(重新|再次?)(密封|封袋|封装|封口|包装)";
      case FLOOR -> "(on)?floor|车间|取出|出柜";
      case BAKE_START -> "bak(e|ing)(start(ed)?|begin|in)|startbak(e|ing)|烘烤开始|开始烘烤";
      case BAKE_END -> "bak(e|ing)(end(ed)?|stop|done|out)|endbak(e|ing)|烘烤(结束|完成)|结束烘烤";
      case PLACED -> "placed?|placement|mounted|贴片|贴装";
      case REFLOWED -> "reflow(ed)?|回流焊?|过炉";
      case FINISHED -> "finish(ed)?|usedup|scrapped|用完|报废|退货";
    };
  }
}

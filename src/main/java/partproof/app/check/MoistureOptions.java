package partproof.app.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import partproof.input.BadInputException;
import partproof.moisture.BagLabel;
import partproof.moisture.SiteSettings;
import partproof.moisture.read.LoggedReel;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/** What was typed beside a moisture log, by the names in {@link MoistureDeclaration}. */
record MoistureOptions(Map<String, String> typed) {
  String text(String name) {
    return typed.getOrDefault(name, "").strip();
  }

  /** The site's settings, but for those that were typed. */
  SiteSettings over(SiteSettings site) {
    return new SiteSettings(
        text("zone").isEmpty() ? site.zone() : TypedTime.zone(text("zone")),
        choice("pause-after-long-exposure", site.pauseAfterLongExposure()),
        choice("trust-unverified", site.trustUnverified()),
        site.warning());
  }

  private boolean choice(String name, boolean otherwise) {
    return switch (text(name).toLowerCase(Locale.ROOT)) {
      case "" -> otherwise;
      case "yes", "true" -> true;
      case "no", "false" -> false;
      default ->
          throw new BadInputException(
              Text.of("app.check:moisture_options.must_yes_no_not", name, text(name)));
    };
  }

  /** What is typed for one reel outranks the log, and the log what is typed for all. */
  BagLabel label(LoggedReel reel) {
    Map<String, String> levels = byReel("level");
    Map<String, String> lives = byReel("floor-life");
    BagLabel all = BagLabel.parse(levels.getOrDefault("", ""), lives.getOrDefault("", ""));
    BagLabel own =
        BagLabel.parse(levels.getOrDefault(reel.name(), ""), lives.getOrDefault(reel.name(), ""));
    return first(own, first(reel.label(), all));
  }

  void requireReelsAmong(List<LoggedReel> reels) {
    for (String option : List.of("level", "floor-life")) {
      Set<String> named = byReel(option).keySet();
      named.remove("");
      reels.forEach(reel -> named.remove(reel.name()));
      if (!named.isEmpty()) {
        throw new BadInputException(
            Text.of(
                "app.check:moisture_options.names_reel_which_not",
                option,
                named.iterator().next()));
      }
    }
  }

  private static BagLabel first(BagLabel label, BagLabel otherwise) {
    return new BagLabel(
        label.level().isEmpty() ? otherwise.level() : label.level(),
        label.floorLife() == null ? otherwise.floorLife() : label.floorLife());
  }

  /** From such as {@code 3; R2=5a}. The value for all reels has the empty name. */
  private Map<String, String> byReel(String option) {
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String item : text(option).split(";", -1)) {
      int at = item.lastIndexOf('=');
      String reel = item.substring(0, Math.max(0, at)).strip();
      if (!item.isBlank() && values.put(reel, item.substring(at + 1).strip()) != null) {
        throw new BadInputException(
            reel.isEmpty()
                ? Text.of("app.check:moisture_options.twice_for_all", option)
                : Text.of("app.check:moisture_options.twice", option, reel));
      }
    }
    return values;
  }
}

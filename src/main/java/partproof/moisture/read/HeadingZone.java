package partproof.moisture.read;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.part.DataFile;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/** The time zone that a column's heading names. */
final class HeadingZone {
  private static final Pattern SPELLED_OUT =
      Pattern.compile(
          "(?:utc|gmt)(?: ?[+-]\\d\\d?(?::?\\d\\d)?)?|[a-z]{4,}/[a-z_]{5,}(?=[)\\]])|(?<=[(\\[])(?:[+-]\\d\\d(?::?\\d\\d)?|z)(?=[)\\]])");
  private static final List<Name> NAMES =
      DataFile.rows(HeadingZone.class, "zones.tsv").stream()
          .map(
              row ->
                  new Name(
                      Pattern.compile("(?<![a-z])(?:" + row.get(0) + ")(?![a-z])"),
                      Pattern.compile(" ").splitAsStream(row.get(1)).map(ZoneId::of).toList()))
          .toList();

  private record Name(Pattern words, List<ZoneId> zones) {}

  private HeadingZone() {}

  /**
   * The heading is in lower case. Where a name has several meanings, the site's zone must be one.
   */
  static Optional<ZoneId> of(String heading, ZoneId site) {
    Matcher spelled = SPELLED_OUT.matcher(heading);
    if (spelled.find()) {
      return Optional.of(TypedTime.zone(spelled.group().replace(" ", "")));
    }
    return NAMES.stream()
        .filter(name -> name.words().matcher(heading).find())
        .findFirst()
        .map(name -> choose(name.zones(), heading, site));
  }

  /** A text in lower case, less the zones that it names. */
  static String without(String text) {
    String rest = SPELLED_OUT.matcher("(" + text + ")").replaceAll("");
    for (Name name : NAMES) {
      rest = name.words().matcher(rest).replaceAll("");
    }
    return rest;
  }

  private static ZoneId choose(List<ZoneId> zones, String heading, ZoneId site) {
    return zones.stream()
        .filter(zone -> zones.size() == 1 || zone.getRules().equals(site.getRules()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "moisture.read:heading_zone.heading_can_mean_any",
                        heading.strip(),
                        zones.toString())));
  }
}

package partproof.web.floor;

import java.time.ZoneId;
import java.util.List;
import partproof.web.http.Page;

/** The site's settings. */
public record SettingsPage(Fields fields, boolean saved, String error) implements Page {
  public List<String> zones() {
    return ZoneId.getAvailableZoneIds().stream()
        .filter(zone -> zone.matches("UTC|(?!Etc|SystemV)\\w+/.+"))
        .sorted()
        .toList();
  }

  @Override
  public String template() {
    return "floor/settings.jte";
  }
}

package partproof.web.http;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry of the nav bar. It leads to its first link, and its pages show them all beneath it. */
public record Section(String label, List<Link> links) {
  private static final List<Section> ALL =
      List.of(
          of(
              "Parts",
              link("Catalogue", "/parts", "/sheets", "/review", "/questions"),
              link("Compare", "/compare", "/substitutes", "/changes"),
              link("Import", "/upload", "/import", "/imports")),
          of(
              "Checks",
              link("Board", "/check/board"),
              link("BOM", "/check/bom"),
              link("Controller", "/check/controller", "/suggest"),
              link("Moisture", "/check/msl"),
              link("Reflow", "/check/reflow", "/reflow", "/pastes")),
          of(
              "Reels",
              link("Live board", "/reels"),
              link("Receive", "/reels/receive"),
              link("Lots", "/reels/lots"),
              link("Import", "/reels/import"),
              link("Settings", "/reels/settings")),
          of(
              "Bench",
              link("Run", "/bench"),
              link("Results", "/bench/runs"),
              link("Decode", "/bench/decode")),
          of("Records", link("Reports", "/reports"), link("Designs", "/designs")));

  private static final Link ACCOUNT = link("Your account", "/account");

  /** The nav bar for this visitor. Its last entry is their account. */
  public static List<Section> shownTo(Visit visit) {
    if (!visit.may(Access.READ)) {
      return List.of();
    }
    String label = visit.loggedIn() ? visit.user() : "Accounts";
    Section own =
        visit.may(Access.ADMINISTER)
            ? of(label, ACCOUNT, link("Users", "/users"), link("Audit log", "/audit"))
            : of(label, ACCOUNT);
    return Stream.concat(ALL.stream(), Stream.of(own)).toList();
  }

  /** It stands for every page under one of its paths, and leads to the first. */
  public record Link(String label, List<String> paths) {
    public String path() {
      return paths.get(0);
    }
  }

  public boolean holds(Visit visit) {
    return current(visit) != null;
  }

  /** The link that is nearest to the page; null if the page is in another section. */
  public @Nullable Link current(Visit visit) {
    return links.stream()
        .filter(link -> link.paths().stream().anyMatch(visit::isIn))
        .max(Comparator.comparingInt(link -> link.path().length()))
        .orElse(null);
  }

  private static Section of(String label, Link... links) {
    return new Section(label, List.of(links));
  }

  private static Link link(String label, String... paths) {
    return new Link(label, List.of(paths));
  }
}

package partproof.web.http;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.check.Checks;
import partproof.text.Text;

/** An entry of the nav bar. It leads to its first link, and its pages show them all beneath it. */
public record Section(String label, List<Link> links) {
  /** Further pages that a check's link stands for, by its kind. */
  private static final Map<String, List<String>> RELATED =
      Map.of("controller", List.of("/suggest"), "reflow", List.of("/reflow", "/pastes"));

  private static List<Section> all() {
    return List.of(
        of(
            Text.of("web.http:section.parts"),
            link(
                Text.of("web.http:section.catalogue"),
                "/parts",
                "/sheets",
                "/review",
                "/questions"),
            link(Text.of("web.http:section.compare"), "/compare", "/substitutes", "/changes"),
            link(Text.of("web.http:section.import"), "/upload", "/import", "/imports"),
            link(Text.of("web.http:section.export"), "/export")),
        new Section(Text.of("web.http:section.checks"), checks("check").toList()),
        of(
            Text.of("web.http:section.buying"),
            link(Text.of("quote:form.name"), "/quote"),
            link(Text.of("page.buying:section.offers"), "/offers"),
            link(Text.of("page.buying:rates.exchange_rates"), "/rates")),
        of(
            Text.of("web.http:section.reels"),
            link(Text.of("web.http:section.live_board"), "/reels"),
            link(Text.of("web.http:section.receive"), "/reels/receive"),
            link(Text.of("web.http:section.pick_list"), "/builds/pick"),
            link(Text.of("web.http:section.builds"), "/builds"),
            link(Text.of("web.http:section.lots"), "/reels/lots"),
            link(Text.of("web.http:section.import"), "/reels/import"),
            link(Text.of("web.http:section.settings"), "/reels/settings")),
        new Section(
            Text.of("web.http:section.bench"),
            Stream.concat(
                    Stream.of(
                        link(Text.of("web.http:section.run"), "/bench"),
                        link(Text.of("web.http:section.results"), "/bench/runs")),
                    checks("bench"))
                .toList()),
        of(
            Text.of("web.http:section.records"),
            link(Text.of("web.http:section.reports"), "/reports"),
            link(Text.of("web.http:section.designs"), "/designs")));
  }

  /** The nav bar for this visitor. Its last entry is their account. */
  public static List<Section> shownTo(Visit visit) {
    if (!visit.may(Access.READ)) {
      return List.of();
    }
    String label = visit.loggedIn() ? visit.user() : Text.of("web.http:section.accounts");
    Link account = link(Text.of("web.http:section.your_account"), "/account");
    Section own =
        visit.may(Access.ADMINISTER)
            ? of(
                label,
                account,
                link(Text.of("web.http:section.users"), "/users"),
                link(Text.of("web.http:section.audit_log"), "/audit"))
            : of(label, account);
    return Stream.concat(all().stream(), Stream.of(own)).toList();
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

  /** The checks under this command, by name. */
  private static Stream<Link> checks(String parent) {
    return Checks.all().stream()
        .filter(check -> check.command().get(0).equals(parent))
        .map(
            check ->
                new Link(
                    check.message("name").text(),
                    Stream.concat(
                            Stream.of(check.page()),
                            RELATED.getOrDefault(check.kind(), List.of()).stream())
                        .toList()))
        .sorted(Comparator.comparing(Link::label, String.CASE_INSENSITIVE_ORDER));
  }

  private static Section of(String label, Link... links) {
    return new Section(label, List.of(links));
  }

  private static Link link(String label, String... paths) {
    return new Link(label, List.of(paths));
  }
}

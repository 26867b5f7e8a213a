package partproof.view.production;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import partproof.app.reel.Builds;
import partproof.json.Json;
import partproof.moisture.SiteSettings;
import partproof.production.Build;
import partproof.production.BuildRecord;
import partproof.production.SignOff;
import partproof.render.Table;
import partproof.text.Message;
import partproof.text.Text;

/** A list of builds, in words and as JSON. */
public final class BuildList {
  private BuildList() {}

  /** A record that is not signed, and the {@code version} to sign it with. */
  public record Drafted(String version, BuildRecord record) {
    public static ObjectNode json(BuildRecord record) {
      return Json.tree(new Drafted(record.version(), record));
    }
  }

  /**
   * A signed record, and what stands beside it today.
   *
   * @param replacedBy the id of its newest edition, unless it is that
   * @param since what has come to light since it was signed
   */
  public record Shown(
      long id,
      BuildRecord record,
      Checksums sha256,
      @Nullable Long replacedBy,
      List<String> since) {
    public static Shown of(Builds.Signed signed, List<String> since) {
      UnaryOperator<String> sum = format -> Objects.requireNonNull(signed.sha256().get(format));
      Checksums sums = new Checksums(sum.apply("json"), sum.apply("pdf"), sum.apply("xlsx"));
      return new Shown(signed.id(), signed.record(), sums, signed.replacedBy(), since);
    }
  }

  /** Of the files that were written at signing. */
  public record Checksums(String json, String pdf, String xlsx) {}

  public static Table table(List<Build> builds, SiteSettings site) {
    Table table =
        RecordTables.table(
            Text.of("view.production:build_list.builds"),
            Text.of("view.production:build_list.build"),
            Text.of("view.production:build_list.design"),
            Text.of("view.production:build_list.boards"),
            Text.of("view.production:build_list.built"),
            Text.of("view.production:build_list.lots"),
            Text.of("view.production:build_list.state"));
    for (Build build : builds) {
      SignOff signOff = build.signOff();
      table.add(
          name(build),
          design(build),
          signOff == null ? null : signOff.boards(),
          period(build, site),
          Message.list(build.lots()),
          build.lotVerdict() == null
              ? state(build)
              : Text.of(
                  "view.production:build_list.lot_today",
                  state(build),
                  build.lotVerdict().label()));
    }
    return table;
  }

  public static String name(Build build) {
    return build.signOff() == null
        ? Text.of("view.production:build_list.no_record_yet")
        : build.signOff().title();
  }

  public static String design(Build build) {
    return build.design().isEmpty()
        ? Text.of("view.production:build_list.none_named")
        : build.design();
  }

  public static String period(Build build, SiteSettings site) {
    return Text.of(
        "view.production:build_list.to", site.show(build.start()), site.show(build.end()));
  }

  public static String state(Build build) {
    String decision = BuildPaper.decision(build.signOff(), build.verdict());
    return build.signOff() == null
        ? decision
        : Text.of("view.production:build_list.by", decision, build.signOff().by());
  }
}

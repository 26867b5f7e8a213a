package partproof.app.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.board.PixelBoardCheck;
import partproof.reflow.LoadItem;
import partproof.reflow.Paste;
import partproof.reflow.ReflowOptions;
import partproof.reflow.StandIns;
import partproof.report.AssemblyList;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.sourcing.bom.Assembly;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.text.Message;
import partproof.text.Text;

/**
 * The parts and the paste that a person's choices come to.
 *
 * @param assembly null without a BOM
 * @param refsOf the designators that a part is fitted at
 * @param gaps what is on the board but has no sheet
 * @param bom the one that was given, or the design's
 * @param lines what was read from it
 * @param logMap the entries of the mapping that are not meant for the BOM
 */
record OvenLoad(
    List<Revisions> parts,
    StandIns standIns,
    @Nullable Assembly assembly,
    Function<Part, List<String>> refsOf,
    List<Finding> gaps,
    Coverage coverage,
    @Nullable InputFile bom,
    @Nullable Bom lines,
    ColumnMap logMap,
    @Nullable Design design,
    @Nullable Paste paste,
    ReflowOptions options) {
  private static final String RULE = "reflow.part";

  static OvenLoad of(ReflowChoices choices, Partproof app, Function<String, Revisions> find) {
    String name = choices.option(BomChecks.DESIGN);
    InputFile bom = choices.bom();
    if (bom != null && !name.isEmpty()) {
      throw new BadInputException(Text.of("app.check:oven_load.give_bom_design_not"));
    }
    Design design = name.isEmpty() ? null : app.designs().named(name);
    List<Revisions> named = choices.parts().stream().map(find).distinct().toList();
    List<Revisions> parts = new ArrayList<>();
    List<Finding> gaps = new ArrayList<>();
    Function<Part, List<String>> refsOf = part -> List.of();
    Coverage coverage = new Coverage(0, List.of());
    BomChoices shared = BomChoices.of(choices.options());
    InputFile listed = design == null ? bom : app.boardChecks().inputs(design).bom();
    BomChoices claimed = listed == null ? BomChoices.NONE : shared.meantFor(listed);
    BomChoices ofBom = BomChoices.of(ReflowChoices.ofBom(choices.options())).over(claimed);
    BomCheck check = bom == null ? null : app.bomChecks().check(bom, ofBom);
    if (design != null) {
      BoardInputs files = app.boardChecks().inputs(design);
      bom = files.bom();
      if (bom != null) {
        check = app.bomChecks().check(design, bom, ofBom);
      } else if (files.board() != null) {
        PixelBoardCheck board = app.boardChecks().check(files.board(), design).check();
        parts.addAll(board.circuit().parts());
        refsOf = board.circuit()::refsOf;
        coverage = board.identified();
        gaps.add(
            Finding.of(
                    RULE,
                    design.name(),
                    Verdict.UNKNOWN,
                    Message.of("app.check:oven_load.design_no_bom_so"))
                .lacking(Missing.Kind.OPTION, "bom")
                .withFix(Message.of("app.check:oven_load.add_bom_design")));
      }
    }
    Assembly assembly = check == null ? null : check.assembly(List.of());
    List<LoadItem> load = new ArrayList<>();
    Stream.concat(named.stream(), parts.stream())
        .forEach(part -> load.add(LoadItem.of(part.chosen())));
    if (check != null && assembly != null) {
      parts.addAll(assembly.revisions());
      load.addAll(assembly.load());
      gaps.addAll(check.uncovered(RULE));
      refsOf = check::refsOf;
      coverage = check.coverage();
    } else {
      ofBom.requireNone();
    }
    // A part that was named, and is on the board too, counts once.
    int more =
        (int)
            named.stream()
                .filter(
                    part ->
                        parts.stream()
                            .noneMatch(other -> other.chosen().mpn().equals(part.chosen().mpn())))
                .count();
    parts.addAll(0, named);
    Paste paste =
        choices.option(ReflowChoices.PASTE).isEmpty()
            ? null
            : app.pastes().named(choices.option(ReflowChoices.PASTE));
    ReflowOptions options = options(choices, paste);
    return new OvenLoad(
        parts.stream().distinct().toList(),
        new StandIns(load, options.alloy()),
        assembly,
        refsOf,
        gaps,
        new Coverage(coverage.judged() + more, coverage.leftOut()),
        bom,
        check == null ? null : check.bom(),
        shared.mapOf(heading -> !claimed.map().entries().containsKey(heading)),
        design,
        paste,
        options);
  }

  @Nullable Part pastePart() {
    return paste == null ? null : paste.part();
  }

  List<Part> revisions() {
    return parts.stream().flatMap(part -> part.all().stream()).distinct().toList();
  }

  /** With the gaps and each part's designators, and with the paste as it is today. */
  Report complete(Report report) {
    ObjectNode read = report.read().deepCopy();
    coverage.addTo(read);
    if (lines != null) {
      read.setAll(Json.tree(lines.notes()));
    }
    if (assembly != null) {
      read.set(
          AssemblyList.FIELD, Json.tree(new AssemblyList(assembly.rows(options.alloy()), null)));
    }
    if (paste != null) {
      read.set(ReflowChoices.PASTE, paste.json());
    }
    Map<String, List<String>> refs = new HashMap<>();
    parts.forEach(
        part ->
            refs.merge(
                part.chosen().mpn(),
                refsOf.apply(part.chosen()),
                (first, next) -> Stream.concat(first.stream(), next.stream()).distinct().toList()));
    // Where a BOM matched nothing, its lines say more than "no part was named".
    Stream<Finding> own =
        report.findings().stream()
            .filter(
                finding ->
                    !finding.rule().equals(RULE)
                        || gaps.stream().noneMatch(gap -> gap.rule().equals(RULE)))
            .map(finding -> finding.withRefs(refs.getOrDefault(finding.subject(), finding.refs())));
    return new Report(read, report.parts(), Stream.concat(own, gaps.stream()).toList());
  }

  private static ReflowOptions options(ReflowChoices choices, @Nullable Paste paste) {
    ReflowOptions given = ReflowOptions.parse(choices.options());
    if (paste == null) {
      return given;
    }
    if (!choices.option("alloy").isEmpty() && given.alloy() != paste.alloy()) {
      throw new BadInputException(
          Text.of(
              "app.check:oven_load.other_alloy",
              paste.name(),
              paste.alloy().label(),
              given.alloy().label()));
    }
    return new ReflowOptions(paste.alloy(), given.passes(), given.window());
  }
}

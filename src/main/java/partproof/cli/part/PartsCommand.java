package partproof.cli.part;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.cli.Exit;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.render.Table;
import partproof.search.CategoryView;
import partproof.search.Found;
import partproof.search.Search;
import partproof.search.SearchColumn;
import partproof.search.SearchJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parts")
public final class PartsCommand extends Subcommand {
  private static final int FEW_COLUMNS = 2;

  @Parameters(paramLabel = "QUERY")
  private List<String> words = List.of();

  @Option(names = "--limit", paramLabel = "N")
  private int limit = 1000;

  @Option(names = "--offset", paramLabel = "N")
  private int offset;

  @Option(names = "--columns", paramLabel = "NAMES")
  private String columns = "";

  @Option(names = "--sort", paramLabel = "NAME")
  private String sort = "";

  @Option(names = "--unjudged")
  private boolean unjudged;

  @Mixin private ExportOption export = new ExportOption();

  @Override
  public Integer call() {
    Search search = Search.parse(String.join(" ", words), columns, sort, unjudged);
    Found<Revisions> found = app().parts().search(search, offset, limit);
    export.write(() -> app().parts().tables(search));
    if (json()) {
      terminal().json(SearchJson.write(search, found));
      return Exit.OK;
    }
    search.conditions().stream()
        .filter(condition -> !condition.columns().isEmpty() || condition.category() != null)
        .forEach(condition -> terminal().line(condition.meaning()));
    if (found.total() == 0) {
      terminal().line(Text.of("cli.part:parts_command.no_part_matches"));
    } else {
      print(found, search);
    }
    if (found.unjudged() > 0 && !unjudged) {
      terminal().line(Text.of("cli.part:parts_command.could_not_judged_see", found.unjudged()));
    }
    return Exit.OK;
  }

  private void print(Found<Revisions> page, Search search) {
    Table table = new Table();
    CategoryView view = search.view(page.items().stream().map(Revisions::chosen).toList());
    List<SearchColumn> shown =
        search.category().isPresent()
            ? search.columns(view)
            : search.named().isEmpty()
                ? view.keys().stream().limit(FEW_COLUMNS).map(SearchColumn::new).toList()
                : search.named();
    Stream<String> headings = shown.stream().map(SearchColumn::toString);
    table.add(
        cells(
            Text.of("cli.part:parts_command.part"),
            Text.of("cli.part:parts_command.revisions"),
            headings,
            Text.of("cli.part:parts_command.findings"),
            Text.of("cli.part:parts_command.vendor")));
    for (Revisions item : page.items()) {
      Part part = item.chosen();
      table.add(
          cells(
              part.number(),
              item.all().stream().map(Part::revision).collect(Collectors.joining(", ")),
              shown.stream().map(column -> column.of(part)),
              String.valueOf(part.sheet().findings().size()),
              part.sheet().value(Key.VENDOR).orElse("")));
    }
    if (page.items().size() < page.total()) {
      table.add(
          Text.of(
              "cli.part:parts_command.parts_see_limit_offset", page.items().size(), page.total()));
    }
    terminal().print(table);
  }

  private static Object[] cells(
      String part, String revisions, Stream<String> values, String... rest) {
    return Stream.concat(Stream.of(part, revisions), Stream.concat(values, Stream.of(rest)))
        .toArray();
  }
}

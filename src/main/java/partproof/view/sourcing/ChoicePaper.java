package partproof.view.sourcing;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.render.Cell;
import partproof.render.Format;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.render.pdf.Paper;
import partproof.sourcing.Cost;
import partproof.sourcing.choice.Candidate;
import partproof.sourcing.choice.Choice;
import partproof.sourcing.choice.Need;
import partproof.sourcing.choice.Point;
import partproof.sourcing.choice.Point.Area;
import partproof.sourcing.compare.Costs;
import partproof.sourcing.compare.Outcome;
import partproof.text.Message;
import partproof.text.Text;

/** A choice in words and tables, the same for its command, its page and its PDF. */
public record ChoicePaper(Choice choice) {
  /** As many as leave the first page room for the recommendation. */
  private static final int ON_FIRST_PAGE = 5;

  /** These have a row even when nothing changes. */
  private static final List<Area> ALWAYS =
      List.of(Area.BOARD, Area.FIRMWARE, Area.OVEN, Area.UNKNOWN);

  /** Beneath the decision: why, and at what cost. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    Part original = choice.original();
    Optional<Candidate> leading = choice.leading();
    if (choice.recommended().isPresent()) {
      Candidate best = choice.recommended().get();
      lines.add(
          original != null
              ? Text.of("view.sourcing:choice_paper.place", outcome(best), original.number())
              : choice.fits() == 1
                  ? Text.of("view.sourcing:choice_paper.only_part_surely_meets")
                  : Text.of(
                      "view.sourcing:choice_paper.parts_meet_search_cheapest",
                      choice.fits(),
                      choice.ranked().stream()
                          .filter(
                              each -> each.surelyFits() && choice.total(each.part()).isPresent())
                          .count()));
      if (!best.in(Area.AS_TODAY).isEmpty()) {
        lines.add(
            Text.of("view.sourcing:choice_paper.does_not_mend_what", topics(best, Area.AS_TODAY)));
      }
    } else if (leading.isPresent()) {
      lines.add(
          Text.of(
              "view.sourcing:choice_paper.nothing_recommended_nearest",
              leading.get().part().number(),
              summary(leading.get())));
    } else if (choice.fits() > 0) {
      lines.add(Text.of("view.sourcing:choice_paper.nothing_recommended_enter_their"));
    }
    Costs costs = choice.costs();
    if (costs == null) {
      lines.add(Text.of("view.sourcing:choice_paper.no_quantity_given_so"));
      return lines;
    }
    leading.ifPresent(
        first ->
            lines.add(
                Text.of(
                    "view.sourcing:choice_paper.of",
                    costs.quantity(),
                    first.part().number(),
                    order(first.part()))));
    if (original != null) {
      lines.add(
          Text.of(
              "view.sourcing:choice_paper.part_use",
              costs.quantity(),
              original.number(),
              order(original)));
    }
    return lines;
  }

  public List<String> notes() {
    return Stream.concat(
            choice.notes().stream().map(Message::text),
            Stream.ofNullable(choice.costs()).flatMap(costs -> costs.notes().stream()))
        .toList();
  }

  /** In the one currency, or why not. */
  public String total(Part part) {
    return choice
        .total(part)
        .map(total -> total.rounded().toString())
        .or(
            () ->
                choice
                    .cost(part)
                    .map(
                        cost ->
                            Text.of("view.sourcing:choice_paper.no_rate", cost.offer().currency())))
        .orElseGet(
            () -> choice.costs() == null ? "" : Text.of("view.sourcing:choice_paper.no_offer"));
  }

  public String seller(Part part) {
    return choice.cost(part).map(Cost::seller).orElse("");
  }

  private String order(Part part) {
    return choice
        .cost(part)
        .map(
            cost ->
                Text.of(
                    "view.sourcing:choice_paper.from",
                    total(part),
                    cost.ordered(),
                    cost.unitPrice().toPlainString(),
                    cost.offer().currency(),
                    cost.seller()))
        .orElseGet(() -> total(part));
  }

  public String outcome(Candidate candidate) {
    if (candidate.surelyFits() && !candidate.in(Area.LOOKS).isEmpty()) {
      return Text.of(
          "view.sourcing:choice_paper.unknown",
          candidate.outcome().title(),
          topics(candidate, Area.LOOKS));
    }
    return choice.original() == null && candidate.outcome() == Outcome.DROP_IN
        ? Text.of("view.sourcing:choice_paper.meets_search")
        : candidate.outcome().title().text();
  }

  /** Its topics, area by area. Of a part that is ruled out, only why. */
  public String summary(Candidate candidate) {
    return String.join(
        " ",
        Stream.of(Area.values())
            .filter(area -> area.compareTo(Area.LOOKS) < 0 && !candidate.in(area).isEmpty())
            .limit(candidate.isRuledOut() ? 1 : Long.MAX_VALUE)
            .map(
                area ->
                    Text.of(
                        "view.sourcing:choice_paper.format", area.title(), topics(candidate, area)))
            .toList());
  }

  private static List<String> topics(Candidate candidate, Area area) {
    return candidate.in(area).stream().map(point -> point.topic().text()).distinct().toList();
  }

  /** What the part takes, a row for each point. */
  public Table changes(Candidate candidate) {
    Table table =
        new Table(
            Text.of("view.sourcing:choice_paper.what_takes", candidate.part().number()),
            List.of(
                Text.of("view.sourcing:choice_paper.where"),
                Text.of("view.sourcing:choice_paper.what")),
            List.of());
    if (choice.original() == null) {
      Stream.of(Key.REFLOW_PEAK, Key.MSL_LEVEL)
          .forEach(
              key ->
                  table.add(
                      key.label(),
                      candidate
                          .part()
                          .parameter(key)
                          .map(Parameter::describeAll)
                          .orElseGet(
                              () -> Text.of("view.sourcing:choice_paper.sheet_does_not_say"))));
    }
    for (Area area : Stream.concat(ALWAYS.stream(), Stream.of(Area.values())).distinct().toList()) {
      List<Point> points = candidate.in(area);
      points.forEach(point -> table.add(area.title(), point.text()));
      boolean saidBelow = area == Area.UNKNOWN && !candidate.in(Area.LOOKS).isEmpty();
      if (points.isEmpty() && !saidBelow && ALWAYS.contains(area) && choice.original() != null) {
        table.add(
            area.title(),
            area == Area.UNKNOWN
                ? Text.of("view.sourcing:choice_paper.nothing")
                : candidate.surelyFits()
                    ? Text.of("view.sourcing:choice_paper.no_change")
                    : Text.of("view.sourcing:choice_paper.no_change_known"));
      }
    }
    return table;
  }

  public static String heading(Candidate.Settings settings) {
    return settings.holdsFor().isEmpty()
        ? Text.of("view.sourcing:choice_paper.settings_paste_into", settings.firmware())
        : Text.of(
            "view.sourcing:choice_paper.settings_paste_into_2",
            settings.firmware(),
            settings.holdsFor());
  }

  /** The first few candidates. */
  public Table ranking(int most) {
    Table table =
        new Table(
            most < choice.ranked().size()
                ? Text.of("view.sourcing:choice_paper.first_parts", most, choice.ranked().size())
                : Text.of("view.sourcing:choice_paper.ranking"),
            List.of(
                Text.of("view.sourcing:choice_paper.part"),
                Text.of("view.sourcing:choice_paper.verdict"),
                Text.of("view.sourcing:choice_paper.cost"),
                Text.of("view.sourcing:choice_paper.from_2"),
                Text.of("view.sourcing:choice_paper.what_takes_2")),
            List.of());
    choice.ranked().stream()
        .limit(most)
        .forEach(
            each ->
                table.add(
                    each.part().number(),
                    Cell.text(outcome(each)).marked(ReportTables.cell(each.tone()).mark()),
                    total(each.part()),
                    seller(each.part()),
                    summary(each)));
    return table;
  }

  /** As a PDF, a workbook or a CSV file of the ranking, by the file's ending. */
  public byte[] file(Need need, String format) {
    return format.equalsIgnoreCase("pdf")
        ? Paper.bytes(() -> paper(need))
        : Format.named(format)
            .bytes(
                () -> {
                  Table decision =
                      new Table(
                          Text.of("view.sourcing:choice_paper.decision"),
                          List.of(choice.decision().text()),
                          List.of());
                  Stream.concat(lines().stream(), notes().stream()).forEach(decision::add);
                  return Stream.concat(
                          Stream.of(ranking(Integer.MAX_VALUE), decision),
                          choice.leading().map(this::changes).stream())
                      .toList();
                });
  }

  private Paper paper(Need need) {
    String title = Text.of("view.sourcing:choice_paper.choice_part");
    Table facts = new Table();
    if (!need.query().isBlank()) {
      facts.add(Text.of("view.sourcing:choice_paper.search"), need.query());
    }
    addNotes(facts);
    List<Table> lead = new ArrayList<>(List.of(ranking(ON_FIRST_PAGE)));
    choice.leading().map(this::changes).ifPresent(lead::add);
    List<Table> details = new ArrayList<>();
    choice
        .leading()
        .map(Candidate::settings)
        .ifPresent(
            settings ->
                lead.add(
                    new Table(
                        heading(settings), List.of(""), List.of(Table.row(settings.text())))));
    if (choice.ranked().size() > ON_FIRST_PAGE) {
      details.add(ranking(Integer.MAX_VALUE));
    }
    return new Paper(
        title,
        footer(title),
        choice.verdict(),
        choice.decision().text(),
        lines(),
        facts,
        lead,
        List.of(),
        details);
  }

  void addNotes(Table facts) {
    if (!notes().isEmpty()) {
      facts.add(Text.of("view.sourcing:choice_paper.basis"), String.join(" ", notes()));
    }
  }

  static String footer(String title) {
    return String.join(" · ", "Partproof", title, LocalDate.now(ZoneOffset.UTC).toString());
  }
}

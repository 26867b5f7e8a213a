package partproof.app.sourcing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.DesignTrial;
import partproof.input.BadFieldException;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.advice.Suggestion;
import partproof.report.Finding;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.search.Found;
import partproof.search.Search;
import partproof.sourcing.OfferText;
import partproof.sourcing.bom.Design;
import partproof.sourcing.choice.Candidate;
import partproof.sourcing.choice.Choice;
import partproof.sourcing.choice.InPlace;
import partproof.sourcing.choice.Need;
import partproof.sourcing.choice.Point;
import partproof.sourcing.compare.Substitution;
import partproof.text.Message;
import partproof.text.Text;

/** Choosing a part by a search, or in the place of another. Stores nothing. */
public final class Choices {
  private static final int MOST_FOUND = 500;

  /** Each costs a run of all the design's checks. */
  private static final int MOST_TRIED = 20;

  private final Partproof app;

  public Choices(Partproof app) {
    this.app = app;
  }

  public Choice of(Need need) {
    if (need.query().isBlank() && need.part().isBlank() && need.design().isBlank()) {
      throw new BadFieldException("q", Text.of("app.sourcing:choices.give_search_part_replace"));
    }
    long quantity = OfferText.quantity("quantity", need.quantity());
    String firmware = firmware(need.firmware());
    if (!need.firmware().isBlank() && firmware.isEmpty()) {
      throw new BadFieldException(
          "for",
          Text.of("controller.advice:suggestion.not_one", need.firmware(), Suggestion.FIRMWARES));
    }
    DesignTrial trial = need.design().isBlank() ? null : trial(need);
    Part original = trial != null ? trial.original() : original(need);
    List<Message> notes = new ArrayList<>();
    List<Candidate> candidates;
    if (original == null) {
      candidates =
          search(need, notes).stream()
              .map(
                  part ->
                      driven(
                          new Candidate(part, List.of(), null), List.of(part), firmware, Map.of()))
              .toList();
    } else if (trial == null) {
      notes.add(Message.of("app.sourcing:choices.judged_sheets_alone_name"));
      candidates =
          substitutes(need, original, notes).stream()
              .map(
                  each ->
                      driven(Candidate.of(each), List.of(each.substitute()), firmware, Map.of()))
              .toList();
    } else {
      candidates = tried(trial, substitutes(need, original, notes), firmware, notes);
    }
    List<Part> costed =
        Stream.concat(Stream.ofNullable(original), candidates.stream().map(Candidate::part))
            .toList();
    return Choice.of(
        original, candidates, app.offers().costs(costed, quantity, need.currency()), notes);
  }

  private DesignTrial trial(Need need) {
    Design design = BadFieldException.at("design", () -> app.designs().named(need.design()));
    return new DesignTrial(app, design, need.part().strip());
  }

  private @Nullable Part original(Need need) {
    return need.part().isBlank()
        ? null
        : BadFieldException.at(
            "part", () -> app.parts().findOrDecode(need.part().strip()).chosen());
  }

  private List<Part> search(Need need, List<Message> notes) {
    Search search = BadFieldException.at("q", () -> Search.parse(need.query()));
    Found<Revisions> found = app.parts().search(search, 0, MOST_FOUND);
    if (found.total() > MOST_FOUND) {
      throw new BadFieldException(
          "q",
          Text.of("app.sourcing:choices.search_finds_parts_narrow", found.total(), MOST_FOUND));
    }
    if (found.unjudged() > 0) {
      notes.add(Message.of("app.sourcing:choices.left_out_sheet_says", found.unjudged()));
    }
    return found.items().stream().map(Revisions::chosen).filter(this::isCurrent).toList();
  }

  private boolean isCurrent(Part part) {
    return !app.revisions().of(part).isWithdrawn(part);
  }

  private List<Substitution> substitutes(Need need, Part original, List<Message> notes) {
    return need.query().isBlank()
        ? app.substitutes().of(original, MOST_FOUND).stream()
            .filter(each -> isCurrent(each.substitute()))
            .toList()
        : search(need, notes).stream()
            .filter(part -> !part.number().equals(original.number()))
            .map(part -> SubstituteRules.judge(original, part))
            .sorted(Substitution.BEST_FIRST)
            .toList();
  }

  /** A part that its sheet rules out needs no trial, and one that gets none is left out. */
  private List<Candidate> tried(
      DesignTrial trial, List<Substitution> all, String asked, List<Message> notes) {
    List<Substitution> open =
        all.stream().filter(each -> each.outcome().tone() != Verdict.FAIL).toList();
    List<String> chosen =
        open.stream()
            .map(Substitution::substitute)
            .sorted(
                Comparator.comparing(
                    part -> open.size() > MOST_TRIED && app.offers().forPart(part).isEmpty()))
            .limit(MOST_TRIED)
            .map(Part::number)
            .toList();
    Design design = trial.design();
    notes.add(
        0,
        chosen.isEmpty()
            ? Message.of("app.sourcing:choices.no_part_left_try", design.name())
            : Message.of(
                "app.sourcing:choices.tried_checks",
                chosen.size(),
                trial.refs().isEmpty()
                    ? trial.original().number()
                    : References.describe(trial.refs()),
                design.name(),
                design.fileNames()));
    if (open.size() > chosen.size()) {
      notes.add(Message.of("app.sourcing:choices.more_might_fit_but", open.size() - chosen.size()));
    }
    String firmware = asked.isEmpty() ? firmware(trial.firmware()) : asked;
    boolean isOwn = firmware.equals(firmware(trial.firmware()));
    Map<String, String> options = isOwn ? trial.firmwareOptions() : Map.of();
    List<Finding> before = trial.with(trial.original()).findings();
    List<Candidate> candidates = new ArrayList<>();
    for (Substitution each : all) {
      if (chosen.contains(each.substitute().number())) {
        DesignTrial.Run run = trial.with(each.substitute());
        Candidate judged = new InPlace(each, trial.refs(), before, run.findings()).judge();
        // A controller's file that suits the part needs no other settings.
        boolean stays = isOwn && judged.in(Point.Area.FIRMWARE).isEmpty();
        candidates.add(stays ? judged : driven(judged, run.chained(), firmware, options));
      } else if (each.outcome().tone() == Verdict.FAIL) {
        candidates.add(Candidate.of(each));
      }
    }
    return candidates;
  }

  /** Empty for one that there are no settings for. */
  private static String firmware(String name) {
    return Suggestion.FIRMWARES.stream()
        .filter(name.strip().toLowerCase(Locale.ROOT).replace("zmk", "zephyr")::equals)
        .findFirst()
        .orElse("");
  }

  /** With settings that serve all of {@code chained}. Without any, it is no sure fit. */
  private static Candidate driven(
      Candidate candidate, List<Part> chained, String firmware, Map<String, String> options) {
    if (firmware.isEmpty() || candidate.isRuledOut() || !candidate.part().isAddressable()) {
      return candidate;
    }
    Suggestion suggestion = Suggestion.of(chained, firmware, ControllerOptions.parse(options));
    Candidate set =
        suggestion.settings().isEmpty()
            ? candidate
            : new Candidate(
                candidate.part(),
                candidate.points(),
                new Candidate.Settings(
                    suggestion.title(),
                    String.join(", ", suggestion.options().values()),
                    suggestion.settings()));
    if (suggestion.verdict() == Verdict.PASS) {
      return set;
    }
    Point.Area area =
        switch (suggestion.verdict()) {
          case FAIL -> Point.Area.SHORTFALL;
          case UNKNOWN -> Point.Area.UNKNOWN;
          case PASS, WARN -> Point.Area.CAUTION;
        };
    Message topic = Message.of("app.sourcing:choices.settings", suggestion.title());
    return set.and(
        new Point(
            area,
            "",
            topic,
            Message.of(
                "app.sourcing:choices.settings_2",
                suggestion.title(),
                Message.sentences(suggestion.notes()))));
  }
}

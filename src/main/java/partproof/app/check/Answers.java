package partproof.app.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.imports.MissingNumberException;
import partproof.app.part.Parts;
import partproof.check.Option;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.project.ProjectFiles;
import partproof.report.Missing;
import partproof.report.SavedReport;
import partproof.review.Decision;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.text.Text;

/** Answering a saved report's questions. What its check declares decides how each is answered. */
public final class Answers {
  /** How a missing thing can be supplied. */
  public enum Way {
    /** Typed, as an option of the check. */
    OPTION,
    /** Uploaded, as a further input of the check. */
    INPUT,
    /** Typed into the part's sheet. */
    VALUE,
    /** A part of the catalogue, named for this check or design alone. */
    CHOICE,
    /** A part of the catalogue, which gets the name as an alias, as the check takes no choices. */
    ALIAS,
    /** A datasheet, which is imported. */
    SHEET;

    public boolean isFile() {
      return this == INPUT || this == SHEET;
    }
  }

  /** {@code file} is null unless the way takes one. */
  public record Answer(Missing missing, Way way, String text, @Nullable InputFile file) {}

  private static final String PART = "part";

  private final Partproof app;
  private final SavedReport saved;
  private final Rerun rerun;

  private Answers(Partproof app, SavedReport saved, Rerun rerun) {
    this.app = app;
    this.saved = saved;
    this.rerun = rerun;
  }

  /** Empty if its check cannot be run from what was filed. */
  public static Optional<Answers> to(Partproof app, SavedReport saved) {
    return Rerun.of(app, saved).map(rerun -> new Answers(app, saved, rerun));
  }

  /** Whoever files a report may read its files, so another person's private ones are not lent. */
  public boolean areOpenTo(String user, boolean admin) {
    return rerun.isOfDesign()
        || saved.inputs().stream()
            .allMatch(input -> app.documents().mayRead(user, admin, saved, input));
  }

  /** None where only a measurement or another input will do. */
  public List<Way> ways(Missing missing) {
    return switch (missing.kind()) {
      case OPTION ->
          rerun.takesFile(missing.name())
              ? List.of(Way.INPUT)
              : option(missing).isPresent() ? List.of(Way.OPTION) : List.of();
      case VALUE, READING -> canBeTyped(missing) ? List.of(Way.VALUE) : List.of();
      case SHEET ->
          missing.name().equals(Missing.PASSIVES)
              ? List.of(Way.SHEET)
              : List.of(choices().isEmpty() ? Way.ALIAS : Way.CHOICE, Way.SHEET);
      case MEASUREMENT, INPUT -> List.of();
    };
  }

  public Optional<Option> option(Missing missing) {
    return rerun.option(missing.name());
  }

  /** Files a new report. If an answer or the check is refused, nothing is stored. */
  public SavedReport give(List<Answer> answers, String user) {
    if (answers.isEmpty()) {
      throw new BadInputException(Text.of("app.check:answers.no_answer_given"));
    }
    return app.atomically(
        () -> {
          answers.forEach(answer -> take(answer, user));
          return rerun.file(user);
        });
  }

  private void take(Answer answer, String user) {
    Missing missing = answer.missing();
    InputFile file = answer.file();
    if (file != null && answer.way() == Way.INPUT) {
      rerun.add(missing.name(), file);
    } else if (file != null) {
      store(file, missing.name(), user);
    } else if (answer.way() == Way.VALUE) {
      type(missing, answer.text(), user);
    } else if (answer.way() == Way.ALIAS) {
      Part part = app.parts().find(answer.text()).chosen();
      app.aliases().add(part.mpn(), List.of(missing.name()), user);
    } else if (answer.way() == Way.CHOICE) {
      choose(missing.name(), answer.text());
    } else {
      rerun.set(option(missing).orElseThrow(), missing.of(), answer.text());
    }
  }

  /** The option that says which part a value on a board means. */
  private Optional<Option> choice() {
    return rerun.option(PART).filter(Rerun::isKeyed);
  }

  /** Also the one that says so for a BOM's line, where there is a board or a design to keep it. */
  private List<Option> choices() {
    boolean ofBom =
        choice().isPresent() ? saved.report().read().has("bom_file") : rerun.isOfDesign();
    return Stream.concat(
            choice().stream(), rerun.option(BomChoices.MATCH).filter(any -> ofBom).stream())
        .toList();
  }

  private void choose(String name, String part) {
    choices().forEach(option -> rerun.set(option, name, part));
  }

  /** The person says that this is the sheet of what the input names, whatever number it prints. */
  private void store(InputFile sheet, String name, String user) {
    boolean keepsItsNumber =
        !choices().isEmpty() || name.equals(Missing.PASSIVES) || Parts.read(sheet).offers(name);
    Part part;
    try {
      part = app.imports().add(sheet, keepsItsNumber ? null : name, null, user).part();
    } catch (MissingNumberException e) {
      if (name.equals(Missing.PASSIVES)) {
        throw e;
      }
      part = app.imports().add(sheet, name, null, user).part();
    }
    if (!name.equals(Missing.PASSIVES)) {
      choose(name, part.orderedAs(name).orderedReference());
    }
  }

  private void type(Missing missing, String value, String user) {
    Part part =
        ownPart(missing)
            .flatMap(own -> imported(own, user))
            .or(() -> owner(missing))
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("app.check:answers.not_catalogue_import_sheet", missing.of())));
    Decision decision =
        new Decision(
            Decision.Action.CORRECT,
            missing.name(),
            value,
            "",
            Text.of("app.check:answers.answers_question_report", saved.id()),
            false,
            "",
            part.whole().variants().stream().anyMatch(each -> each.isNamed(part.number()))
                ? part.number()
                : "");
    app.reviews().decide(part, decision, app.reviews().of(part).version(), user);
  }

  /** A pin's key stands for the whole pinout, which takes more than one field. */
  private boolean canBeTyped(Missing missing) {
    return Keys.isKnown(missing.name())
        && !missing.name().startsWith("pin.")
        && owner(missing).or(() -> ownPart(missing)).isPresent();
  }

  /** The part of a project whose key it is, unless its sheet serves other variants too. */
  private Optional<Part> ownPart(Missing missing) {
    List<Part> parts = saved.report().read().has(Design.SHEETS) ? saved.parts() : List.of();
    return parts.stream()
        .filter(part -> part.orderedReference().equals(missing.of()))
        .filter(
            part ->
                parts.stream()
                    .filter(other -> other.source().equals(part.source()))
                    .allMatch(other -> other.number().equals(part.number())))
        .findFirst();
  }

  /**
   * Only the catalogue keeps typed values, so the components are checked by its copy from now on.
   */
  private Optional<Part> imported(Part own, String user) {
    return Stream.ofNullable(app.boardChecks().inputs(saved).sheets())
        .flatMap(sheets -> ProjectFiles.of(sheets).all().stream())
        .filter(file -> file.read().sha256().equals(own.source().sha256()))
        .findFirst()
        .map(sheet -> imported(sheet, own, user));
  }

  private Part imported(ListedFile sheet, Part own, String user) {
    Part part =
        app.imports().add(sheet.read(), own.mpn(), null, user).part().orderedAs(own.number());
    saved
        .report()
        .read()
        .path(Design.SHEETS)
        .propertyStream()
        .filter(match -> match.getValue().asText().equals(sheet.path()))
        .forEach(
            match -> rerun.set(choice().orElseThrow(), match.getKey(), part.orderedReference()));
    return part;
  }

  /** The part whose key it is. Empty if it was judged by a sheet that the catalogue lacks. */
  public Optional<Part> owner(Missing missing) {
    return app.parts()
        .lookUp(missing.of())
        .map(Revisions::chosen)
        .filter(
            part -> saved.parts().stream().anyMatch(used -> used.source().equals(part.source())));
  }
}

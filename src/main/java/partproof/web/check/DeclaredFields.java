package partproof.web.check;

import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.board.read.BoardFiles;
import partproof.check.Input;
import partproof.check.Option;
import partproof.check.Request;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.input.archive.SourceTree;
import partproof.input.text.Encodings;
import partproof.project.ProjectUpload;
import partproof.reflow.Paste;
import partproof.sourcing.bom.Design;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Visit;

/** Reads declared inputs and options from a request, and lays them out as a form. */
public record DeclaredFields(
    Partproof app, HeldFiles held, List<Input> inputs, List<Option> options) {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  /** An input, with the upload that the form holds for it. */
  public record FileField(Input input, HeldFiles.@Nullable Held held) {}

  /** An option, with what was typed and what is offered. */
  public record Field(Option option, String value, List<String> choices) {}

  /** Markup of a check's own, or else fields side by side. */
  public record Row(@Nullable Content markup, List<Field> fields) {}

  /** Rows that are folded under the heading with this key, unless it is empty. */
  public record Group(String heading, boolean open, List<Row> rows) {}

  /** What the template {@code check/fields} shows. {@code afterMain} follows the main file. */
  public record Layout(List<FileField> files, @Nullable Content afterMain, List<Group> groups) {
    public boolean holdsAFile() {
      return files.stream().anyMatch(file -> file.held() != null);
    }
  }

  /** A template with its parameters, for {@link FormHook#markup}. */
  public static Content markup(String template, Map<String, Object> parameters) {
    return out -> TEMPLATES.render(template, parameters, out);
  }

  public Filled texts(Function<String, String> sent) {
    return Filled.with(
        options.stream().map(Option::name).collect(Collectors.toMap(name -> name, sent)));
  }

  /** Adds the files of a page one by one, so that a refusal keeps those before it. */
  public void addChosenFiles(Form form, Visit visit, Filled filled) {
    for (Input input : inputs) {
      uploaded(form, input)
          .or(() -> kept(form, input, visit))
          .ifPresent(file -> filled.files().put(input.name(), file));
    }
  }

  /** Adds the files of an API call, which has none held. */
  public void addUploads(Form form, Filled filled) {
    for (Input input : inputs) {
      uploaded(form, input)
          .or(
              () ->
                  input.need() == Input.Need.REQUIRED
                      ? Optional.of(form.requiredFile(input.name()))
                      : Optional.empty())
          .ifPresent(file -> filled.files().put(input.name(), file));
    }
  }

  public Request request(Filled filled, Visit visit) {
    return Request.sent(inputs, filled.files(), options, filled.fields(), visit.user());
  }

  /** See {@link FormHook#markup} for {@code own}. */
  public Layout layout(Filled filled, Map<String, Content> own, Visit visit) {
    List<FileField> files = new ArrayList<>();
    for (Input input : inputs) {
      InputFile file = filled.files().get(input.name());
      Optional<InputFile> safe =
          Optional.ofNullable(file)
              .flatMap(
                  sent -> input.folder() ? ProjectUpload.withoutSecrets(sent) : Optional.of(sent));
      files.add(new FileField(input, safe.map(kept -> held.hold(kept, visit)).orElse(null)));
      if (file != null && filled.text(Option.ENCODING.name()).isEmpty()) {
        // A stored file remembers the encoding that was named for it.
        filled.fields().put(Option.ENCODING.name(), Encodings.nameOf(file.namedEncoding()));
      }
    }
    List<Group> groups = new ArrayList<>();
    options.stream()
        .collect(Collectors.groupingBy(Option::group, LinkedHashMap::new, Collectors.toList()))
        .forEach((heading, members) -> groups.add(group(heading, members, filled, own)));
    return new Layout(files, own.get(Input.MAIN), groups);
  }

  private Group group(
      String heading, List<Option> members, Filled filled, Map<String, Content> own) {
    List<Row> rows = new ArrayList<>();
    if (own.containsKey(heading)) {
      rows.add(new Row(own.get(heading), List.of()));
    }
    for (Option option : members) {
      if (own.containsKey(option.name())) {
        rows.add(new Row(own.get(option.name()), List.of()));
        continue;
      }
      if (rows.isEmpty() || rows.get(rows.size() - 1).markup() != null) {
        rows.add(new Row(null, new ArrayList<>()));
      }
      rows.get(rows.size() - 1)
          .fields()
          .add(new Field(option, filled.text(option.name()), choices(option)));
    }
    boolean typed = members.stream().anyMatch(option -> !filled.text(option.name()).isEmpty());
    return new Group(heading, typed || own.containsKey(heading), rows);
  }

  /** An option that is named after something in the database offers what is there. */
  private List<String> choices(Option option) {
    return switch (option.name()) {
      case "part" -> app.parts().numbers();
      case "design" -> app.designs().all().stream().map(Design::name).toList();
      case "paste" -> app.pastes().all().stream().map(Paste::name).toList();
      case "oven" -> app.reflowChecks().ovens();
      default -> option.choices();
    };
  }

  /** Several files are filed as one ZIP. */
  private static Optional<InputFile> uploaded(Form form, Input input) {
    if (input.folder()) {
      return ProjectUpload.packed(form.sentFolder(input.name()));
    }
    if (input.shape() == Input.Shape.BOARD && form.sent(input.name()).size() > 1) {
      return Optional.of(BoardFiles.together(form.files(input.name())));
    }
    if (!input.firmware()) {
      return form.file(input.name());
    }
    Optional<InputFile> file =
        form.hasSeveral(input.name())
            ? Optional.of(SourceTree.pack("sources.zip", form.files(input.name())))
            : form.file(input.name());
    return file.map(SecretFiles::cleared);
  }

  private Optional<InputFile> kept(Form form, Input input, Visit visit) {
    boolean leftOut = input.need() == Input.Need.OPTIONAL && form.text("held").isEmpty();
    Optional<InputFile> file =
        !input.isMain()
            ? held.kept(form, input.name(), visit)
            : leftOut ? Optional.empty() : Optional.of(held.chosen(form, visit));
    // The token may be that of a file which another form held, passwords and all.
    return input.firmware() ? file.map(SecretFiles::cleared) : file;
  }
}

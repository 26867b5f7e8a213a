package partproof.web.http;

import java.util.Optional;
import partproof.app.HeldUploads;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.text.Encodings;
import partproof.text.Text;

/** Keeps uploads while a form is shown again, because a page cannot fill in a file field. */
public final class HeldFiles {
  private final HeldUploads uploads;

  /** What the {@code form/file} template needs to send the file again. */
  public record Held(String token, String name, String encoding) {}

  public HeldFiles(HeldUploads uploads) {
    this.uploads = uploads;
  }

  public Held hold(InputFile file, Visit visit) {
    return new Held(
        uploads.hold(file, visit.user()), file.name(), Encodings.nameOf(file.namedEncoding()));
  }

  /** The file that was chosen just now, else the one that the form held. */
  public InputFile chosen(Form form, Visit visit) {
    return form.file("file").orElseGet(() -> find(form.text("held"), visit).in(form.encoding()));
  }

  /** The further file of this name that the form held, unless it was unticked. */
  public Optional<InputFile> kept(Form form, String name, Visit visit) {
    return Optional.of(form.text("held-" + name))
        .filter(token -> !token.isEmpty())
        .map(token -> find(token, visit))
        .map(file -> form.encoding() == null ? file : file.in(form.encoding()));
  }

  private InputFile find(String token, Visit visit) {
    if (token.isEmpty()) {
      throw new BadInputException(Text.of("web.http:held_files.choose_file"));
    }
    return uploads
        .find(token, visit.user())
        .orElseThrow(
            () -> new BadInputException(Text.of("web.http:held_files.file_no_longer_held")));
  }
}

package partproof.web.http;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;
import partproof.input.BadInputException;
import partproof.input.InputFile;

/** The fields and files of a POST. */
public final class Form {
  /** The largest file, and room for the other fields. */
  public static final long MAX_BYTES = InputFile.MAX_BYTES + (1L << 20);

  private final Context ctx;

  private Form(Context ctx) {
    this.ctx = ctx;
  }

  /** Reads the body now, so that a broken one is the caller's error and not the server's. */
  public static Form of(Context ctx) {
    if (ctx.req().getContentLengthLong() > MAX_BYTES) {
      throw tooLarge();
    }
    try {
      ctx.formParamMap();
    } catch (Exception e) { // Javalin is Kotlin, and throws checked exceptions undeclared.
      if (Request.getContentBytesRead(ServletContextRequest.getServletContextRequest(ctx.req()))
          >= MAX_BYTES) {
        throw tooLarge();
      }
      throw new BadInputException("the form cannot be read: it is cut off or malformed", e);
    }
    return new Form(ctx);
  }

  /** From the body, else from the query; empty if it is in neither. */
  public String text(String name) {
    String value = ctx.formParam(name);
    return value == null ? Query.text(ctx, name) : value.strip();
  }

  /** Empty if no file was chosen. */
  public Optional<InputFile> file(String name) {
    List<UploadedFile> uploads =
        ctx.uploadedFiles(name).stream().filter(upload -> !upload.filename().isEmpty()).toList();
    if (uploads.size() > 1) {
      throw new BadInputException("send one file at a time, not " + uploads.size());
    }
    return uploads.stream().findFirst().map(Form::read);
  }

  public InputFile requiredFile(String name) {
    return file(name)
        .orElseThrow(
            () -> new BadInputException("no file was sent in the multipart field '" + name + "'"));
  }

  private static InputFile read(UploadedFile upload) {
    // Some clients send the whole path.
    String name = upload.filename().replaceAll("\\p{Cc}", " ").replaceFirst("(?s).*[/\\\\]", "");
    try (InputStream in = upload.content()) {
      return InputFile.of(name.isBlank() ? "upload" : name, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ContentTooLargeResponse tooLarge() {
    return new ContentTooLargeResponse(
        "the upload is larger than the limit of " + (InputFile.MAX_BYTES >> 20) + " MB");
  }
}

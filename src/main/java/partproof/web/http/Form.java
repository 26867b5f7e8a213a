package partproof.web.http;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.FileList;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SentFile;
import partproof.input.table.ColumnMap;
import partproof.input.text.Encodings;
import partproof.text.Text;
import partproof.tracking.TrackerFields;

/** The fields and files of a POST. */
public final class Form {
  /** The largest file, and room for the other fields. */
  public static final long MAX_BYTES = InputFile.MAX_BYTES + (1L << 20);

  /** Jetty takes 1,000 parts, and the other fields are parts too. */
  public static final int MAX_FILES = 990;

  private final Context ctx;

  private Form(Context ctx) {
    this.ctx = ctx;
  }

  /** Reads the body now, so that a broken one is the caller's error and not the server's. */
  public static Form of(Context ctx) {
    if (ctx.req().getContentLengthLong() > MAX_BYTES) {
      throw tooLarge();
    }
    // Read as a form, it would have no known field, and a change would seem to succeed.
    if (Client.header(ctx, "Content-Type").matches("(?i)[^;]*json.*")
        && (ctx.req().getContentLengthLong() > 0 || ctx.header("Transfer-Encoding") != null)) {
      throw new BadInputException(Text.of("web.http:form.send_fields_form_multipart"));
    }
    try {
      ctx.formParamMap();
    } catch (Exception e) { // Javalin is Kotlin, and throws checked exceptions undeclared.
      if (Request.getContentBytesRead(ServletContextRequest.getServletContextRequest(ctx.req()))
          >= MAX_BYTES) {
        throw tooLarge();
      }
      throw new BadInputException(Text.of("web.http:form.form_cannot_read_cut", MAX_FILES), e);
    }
    return new Form(ctx);
  }

  /**
   * From the body, else from the query; empty if it is in neither. A mapping's field may be
   * repeated, and gives a line for each time.
   */
  public String text(String name) {
    if (name.endsWith("map")) {
      return Stream.concat(ctx.formParams(name).stream(), ctx.queryParams(name).stream())
          .filter(entry -> !entry.isBlank())
          .collect(Collectors.joining("\n"));
    }
    String value = ctx.formParam(name);
    return value == null ? Query.text(ctx, name) : value.strip();
  }

  public ColumnMap columnMap() {
    return ColumnMap.parse(text("map").lines().toList());
  }

  /** The field {@code encoding}, which every file of the form is read in. Null if it is empty. */
  public @Nullable Charset encoding() {
    return Encodings.named(text("encoding"));
  }

  /** A switch, which is off if it is absent. */
  public boolean isOn(String name) {
    return TrackerFields.isOn(text(name));
  }

  /** Whether the field was sent, even empty. */
  public boolean has(String name) {
    return ctx.formParam(name) != null || ctx.queryParam(name) != null;
  }

  /** From the body only, and with its spaces, as a password must be. Empty if it is absent. */
  public String verbatim(String name) {
    return Objects.requireNonNullElse(ctx.formParam(name), "");
  }

  /** Of the body's fields and files. */
  public Stream<String> names() {
    return Stream.concat(
        ctx.formParamMap().keySet().stream(), ctx.uploadedFileMap().keySet().stream());
  }

  /** The files' names and the fields that were filled in, for the audit log. */
  String summary() {
    StringJoiner summary = new StringJoiner(", ");
    ctx.uploadedFiles().stream()
        .map(UploadedFile::filename)
        .filter(name -> !name.isEmpty())
        .limit(10)
        .forEach(summary::add);
    Stream.of(ctx.formParamMap(), ctx.queryParamMap())
        .flatMap(fields -> fields.entrySet().stream())
        .filter(field -> !field.getKey().matches(Csrf.FIELD + "|password|held.*"))
        .filter(field -> !String.join("", field.getValue()).isBlank())
        .forEach(
            field ->
                summary.add(
                    "%.40s=%.200s".formatted(field.getKey(), String.join(" ", field.getValue()))));
    return summary.toString();
  }

  /** Empty if no file was chosen. */
  public Optional<InputFile> file(String name) {
    List<UploadedFile> uploads = uploads(name);
    if (uploads.size() > 1) {
      throw new BadInputException(Text.of("web.http:form.send_one_file_time", uploads.size()));
    }
    return uploads.stream().findFirst().map(upload -> read(upload).in(encoding()));
  }

  public InputFile requiredFile(String name) {
    return file(name)
        .orElseThrow(
            () -> new BadInputException(Text.of("web.http:form.no_file_sent_multipart", name)));
  }

  /** Whether the field holds several files or a ZIP. */
  public boolean hasSeveral(String name) {
    return uploads(name).size() > 1
        || file(name).filter(file -> FileKind.of(file) == FileKind.ZIP).isPresent();
  }

  /** Every file of a field, with ZIPs opened and hidden files left out. */
  public List<ListedFile> files(String name) {
    return SentFile.listed(sent(name));
  }

  /** A field's files as they were sent. */
  public List<SentFile> sent(String name) {
    List<SentFile> files = new ArrayList<>();
    for (UploadedFile upload : uploads(name)) {
      String path = upload.filename().replaceAll("\\p{Cc}", " ").replace('\\', '/');
      try (InputStream in = upload.content()) {
        files.add(new SentFile(path, in.readAllBytes(), encoding()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  /** As {@link #sent}, with the folders that the sender named, which Javalin leaves out. */
  public List<SentFile> sentFolder(String name) {
    List<SentFile> files = new ArrayList<>();
    try {
      for (Part part : uploads(name).isEmpty() ? List.<Part>of() : ctx.req().getParts()) {
        String path = FileList.inside(Objects.requireNonNullElse(part.getSubmittedFileName(), ""));
        if (part.getName().equals(name) && !path.isEmpty()) {
          try (InputStream in = part.getInputStream()) {
            files.add(new SentFile(path, in.readAllBytes(), encoding()));
          }
        }
      }
    } catch (IOException | ServletException e) {
      throw new IllegalStateException(e);
    }
    return files;
  }

  private List<UploadedFile> uploads(String name) {
    return ctx.uploadedFiles(name).stream().filter(upload -> !upload.filename().isEmpty()).toList();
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
        Text.of("web.http:form.upload_larger_than_limit", InputFile.MAX_BYTES >> 20));
  }

  /** Those of these fields that are not empty. */
  public Map<String, String> filled(List<String> names) {
    return names.stream()
        .filter(name -> !text(name).isEmpty())
        .collect(Collectors.toMap(name -> name, this::text));
  }
}

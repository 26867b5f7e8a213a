package partproof.web.http;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.input.InputFile;

/**
 * Keeps uploads in memory while a form is shown again, because a page cannot fill in a file field.
 * The oldest are dropped when they take too much room.
 */
public final class HeldFiles {
  private static final int MAX_FILES = 100;

  private final Map<Key, InputFile> files = new LinkedHashMap<>();

  /** What the {@code form/file} template needs to send the file again. */
  public record Held(String token, String name) {}

  private record Key(String user, String token) {}

  public synchronized Held hold(InputFile file, Visit visit) {
    Key key = new Key(visit.user(), file.sha256());
    files.remove(key);
    files.put(key, file);
    while (files.size() > MAX_FILES || bytesHeld() > InputFile.MAX_BYTES) {
      files.remove(files.keySet().iterator().next());
    }
    return new Held(key.token(), file.name());
  }

  /** The file that was chosen just now, else the one that the form held. */
  public InputFile chosen(Form form, Visit visit) {
    return form.file("file").orElseGet(() -> find(form.text("held"), visit));
  }

  /** The further file of this name that the form held, unless it was unticked. */
  public Optional<InputFile> kept(Form form, String name, Visit visit) {
    return Optional.of(form.text("held-" + name))
        .filter(token -> !token.isEmpty())
        .map(token -> find(token, visit));
  }

  private synchronized InputFile find(String token, Visit visit) {
    InputFile file = files.get(new Key(visit.user(), token));
    if (file == null) {
      throw new BadInputException(
          token.isEmpty() ? "choose a file" : "the file is no longer held; choose it again");
    }
    return file;
  }

  private long bytesHeld() {
    return files.values().stream().mapToLong(file -> file.bytes().length).sum();
  }
}

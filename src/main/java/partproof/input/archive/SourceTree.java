package partproof.input.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SecretFiles;
import partproof.text.Text;

/**
 * A source file with its neighbours, which its includes may name. From disk that is its folder and
 * the one above; from a ZIP, the ZIP. No path leads out, and no password or key comes out, so none
 * can reach a finding or a message.
 */
public final class SourceTree {
  public static final int MAX_SOURCE_BYTES = 4 << 20;
  private static final int MAX_TOTAL_BYTES = 32 << 20;

  /** A file and its path within the tree. */
  public record Source(String path, InputFile file) {
    public String folder() {
      return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** In any code page, so only its ASCII can be relied on. */
    public String text() {
      return file.sourceCode();
    }
  }

  private final InputFile given;
  private final List<String> starts;
  private final Function<String, Optional<InputFile>> open;
  private final Function<String, List<String>> list;
  private final Set<String> included = new LinkedHashSet<>();
  private final Set<String> opened = new HashSet<>();
  private final Map<String, Optional<InputFile>> cleared = new LinkedHashMap<>();
  private long openedBytes;

  private SourceTree(
      InputFile given,
      List<String> starts,
      Function<String, Optional<InputFile>> open,
      Function<String, List<String>> list) {
    this.given = given;
    this.starts = starts;
    this.open =
        path ->
            cleared.computeIfAbsent(
                path, first -> open.apply(path).map(SecretFiles::clearedSource));
    this.list = list;
  }

  /** The first encoding but UTF-8 that one of its files was read in; else empty. */
  public String encodingUsed() {
    return cleared.values().stream()
        .flatMap(Optional::stream)
        .map(InputFile::encodingUsed)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** One file by itself, or the files of a ZIP. */
  public static SourceTree of(InputFile file) {
    return of(
        file,
        FileKind.of(file) == FileKind.ZIP
            ? sources(ZipArchive.of(file).files())
            : List.of(new ListedFile(file.name(), file.bytes().length, () -> file)));
  }

  /** {@code file} stands for them all in a message. */
  public static SourceTree of(InputFile file, List<ListedFile> listed) {
    Map<String, ListedFile> files = new LinkedHashMap<>();
    listed.forEach(each -> files.put(each.path(), each));
    return new SourceTree(
        file,
        List.copyOf(files.keySet()),
        path -> Optional.ofNullable(files.get(path)).map(ListedFile::read),
        folder ->
            files.keySet().stream()
                .filter(p -> p.startsWith(folder) && p.indexOf('/', folder.length()) < 0)
                .toList());
  }

  /** Those that are neither empty nor too large to be source files. */
  public static List<ListedFile> sources(List<ListedFile> files) {
    return files.stream()
        .filter(file -> file.size() > 0 && file.size() <= MAX_SOURCE_BYTES)
        .toList();
  }

  public static SourceTree at(Path path, @Nullable Charset encoding) {
    InputFile file = InputFile.read(path).in(encoding);
    Path folder = path.toAbsolutePath().normalize().getParent();
    if (folder == null || FileKind.of(file) == FileKind.ZIP) {
      return of(file);
    }
    Path root = Objects.requireNonNullElse(folder.getParent(), folder);
    String start = root.relativize(folder.resolve(file.name())).toString().replace('\\', '/');
    return new SourceTree(
        file,
        List.of(start),
        name ->
            name.equals(start)
                ? Optional.of(file)
                : onDisk(root, name).map(near -> near.in(encoding)),
        inside -> listed(root, inside));
  }

  /** Several source files as one ZIP, so that they can be held and filed as one input. */
  public static InputFile pack(String name, List<ListedFile> files) {
    return zip(name, sources(files));
  }

  /** The same files give the same bytes. */
  public static InputFile zip(String name, List<ListedFile> files) {
    Charset encoding = null;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      Set<String> paths = new HashSet<>();
      for (ListedFile file : files) {
        if (!paths.add(file.path())) {
          throw new BadInputException(
              Text.of("input.archive:source_tree.two_files_called_send", file.path()));
        }
        ZipEntry entry = new ZipEntry(file.path());
        entry.setTime(0);
        // A PDF is packed already, and packing it again takes longer than checking a board.
        zip.setLevel(
            file.path().matches("(?is).*\\.pdf")
                ? Deflater.NO_COMPRESSION
                : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(entry);
        InputFile read = file.read();
        zip.write(read.bytes());
        encoding = read.namedEncoding();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return InputFile.of(name, bytes.toByteArray()).in(encoding);
  }

  /** The file that was given, and those outside it that it has been found to include. */
  public List<InputFile> inputs() {
    Stream<InputFile> others =
        included.stream()
            .filter(path -> !starts.contains(path))
            .flatMap(path -> open.apply(path).stream());
    // The copy that was read knows which encoding it was read in.
    InputFile main =
        FileKind.of(given) == FileKind.ZIP
            ? SecretFiles.cleared(given)
            : open.apply(starts.get(0)).orElseThrow();
    return Stream.concat(Stream.of(main), others).toList();
  }

  /** The paths of the files that were given. */
  public List<String> starts() {
    return starts;
  }

  public Source open(String path) {
    InputFile file =
        open.apply(path)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("input.archive:source_tree.there_no_among_files", path)));
    return counted(new Source(path, file));
  }

  /** The file that {@code from} names by a relative path. It then counts as included. */
  public Optional<Source> include(Source from, String name) {
    return normalised(from.folder() + name)
        .filter(path -> !name.startsWith("/"))
        .flatMap(path -> open.apply(path).map(file -> new Source(path, file)))
        .map(
            source -> {
              included.add(source.path());
              return counted(source);
            });
  }

  private Source counted(Source source) {
    if (opened.add(source.path())) {
      openedBytes += source.file().bytes().length;
    }
    if (openedBytes > MAX_TOTAL_BYTES) {
      throw BadInputException.overLimit(
          given.name(),
          MAX_TOTAL_BYTES >> 20,
          Text.of("input.archive:source_tree.mb_source_includes"));
    }
    return source;
  }

  public boolean wasIncluded(String path) {
    return included.contains(path);
  }

  /** The names of the files in the same folder, itself among them. */
  public List<String> beside(Source source) {
    return in(source, "");
  }

  /** The names of the files in a folder that {@code from} names by a relative path. */
  public List<String> in(Source from, String folder) {
    return normalised(from.folder() + folder).map(path -> path.isEmpty() ? "" : path + "/").stream()
        .flatMap(path -> list.apply(path).stream().map(file -> file.substring(path.length())))
        .sorted()
        .toList();
  }

  private static Optional<String> normalised(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("[/\\\\]", -1)) {
      if (step.equals("..") && steps.pollLast() == null) {
        return Optional.empty();
      }
      if (!step.matches("\\.{0,2}")) {
        steps.addLast(step);
      }
    }
    return Optional.of(String.join("/", steps));
  }

  private static Optional<InputFile> onDisk(Path root, String name) {
    try {
      Path path = root.resolve(name).toRealPath();
      boolean usable =
          path.startsWith(root.toRealPath())
              && Files.isRegularFile(path)
              && Files.size(path) <= MAX_SOURCE_BYTES;
      return !usable
          ? Optional.empty()
          : Optional.of(
              Files.size(path) == 0 ? InputFile.of(name, new byte[] {'\n'}) : InputFile.read(path));
    } catch (IOException | InvalidPathException absent) {
      return Optional.empty();
    }
  }

  private static List<String> listed(Path root, String folder) {
    try (Stream<Path> paths = Files.list(root.resolve(folder))) {
      return paths.filter(Files::isRegularFile).map(path -> folder + path.getFileName()).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}

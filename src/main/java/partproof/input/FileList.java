package partproof.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.archive.ZipArchive;
import partproof.text.Text;

/**
 * Lists the files in folders and ZIPs. Whatever cannot be listed takes its place in the list and
 * fails when it is read, so that it does not stop the rest.
 */
public final class FileList {
  /** Dot files, the leavings of macOS and Windows, and Office's lock files. */
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)(?:^|/)(?:\\.[^./]|~\\$|(?:__MACOSX|Thumbs\\.db|desktop\\.ini)(?:/|$))");

  private FileList() {}

  /** In the order given; a folder or ZIP gives its files at any depth, in order of name. */
  public static List<ListedFile> at(List<Path> paths) {
    return paths.stream()
        .flatMap(path -> (Files.isDirectory(path) ? inFolder(path) : inFile(path)).stream())
        .toList();
  }

  /** One file of an upload: itself, its files if it is a ZIP, or none if it is hidden. */
  public static List<ListedFile> sent(String path, byte[] bytes) {
    if (isHidden(path)) {
      return List.of();
    }
    String name = path.replaceFirst("(?s).*/", "");
    ListedFile file = new ListedFile(path, bytes.length, () -> InputFile.of(name, bytes));
    return FileKind.isZipped(bytes)
        ? unzipped(file, () -> ZipArchive.of(file.read()))
        : List.of(file);
  }

  /** A path from a ZIP or an upload, without the steps that would lead out of a folder. */
  public static String inside(String path) {
    return Stream.of(path.replaceAll("\\p{Cc}", " ").split("[/\\\\]", -1))
        .filter(step -> !step.matches("\\.{0,2}|[A-Za-z]:"))
        .collect(Collectors.joining("/"));
  }

  public static boolean isHidden(String relativePath) {
    return HIDDEN.matcher(relativePath).find();
  }

  private static List<ListedFile> inFile(Path path) {
    ListedFile file =
        new ListedFile(path.toString(), path.toFile().length(), () -> InputFile.read(path));
    return isZipped(path) ? unzipped(file, () -> ZipArchive.at(path)) : List.of(file);
  }

  private static boolean isZipped(Path path) {
    if (!Files.isRegularFile(path)) {
      return false; // A pipe can be read only once.
    }
    try (InputStream in = Files.newInputStream(path)) {
      return FileKind.isZipped(in.readNBytes(4));
    } catch (IOException reportedWhenRead) {
      return false;
    }
  }

  private static List<ListedFile> unzipped(ListedFile file, Supplier<ZipArchive> opener) {
    try {
      ZipArchive zip = opener.get();
      if (FileKind.ofZipped(zip) != FileKind.ZIP) {
        return List.of(file);
      }
      List<ListedFile> files =
          zip.files().stream()
              .map(in -> new ListedFile(file.path() + "/" + in.path(), in.size(), in.content()))
              .toList();
      return files.isEmpty()
          ? refused(file.path(), Text.of("input:file_list.zip_no_files", file.path()))
          : files;
    } catch (BadInputException e) {
      return refused(file.path(), String.valueOf(e.getMessage()));
    }
  }

  private static List<ListedFile> inFolder(Path folder) {
    Walk walk = new Walk(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
    } catch (IOException e) {
      return refused(
          folder.toString(), Text.of("input:file_list.cannot_listed", folder, e.getMessage()));
    }
    if (walk.found.isEmpty()) {
      return refused(folder.toString(), Text.of("input:file_list.folder_no_files", folder));
    }
    return walk.found.stream()
        .sorted()
        .flatMap(
            path ->
                (Files.isDirectory(path)
                        ? refused(
                            path.toString(), Text.of("input:file_list.folder_cannot_listed", path))
                        : inFile(path))
                    .stream())
        .toList();
  }

  private static List<ListedFile> refused(String path, String message) {
    return List.of(
        new ListedFile(
            path,
            0,
            () -> {
              throw new BadInputException(message);
            }));
  }

  /** Finds the files, and the folders that cannot be entered. */
  private static final class Walk extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<Path> found = new ArrayList<>();

    Walk(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isShown(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!attributes.isOther() && isShown(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
      if (!(e instanceof FileSystemLoopException) && isShown(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isShown(Path path) {
      return path.equals(root) || !isHidden(String.valueOf(path.getFileName()));
    }
  }
}

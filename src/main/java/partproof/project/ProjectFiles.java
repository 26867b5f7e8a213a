package partproof.project;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.FileList;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.archive.ZipArchive;
import partproof.text.Message;
import partproof.text.Text;

/**
 * The files of a project, none of them read yet. Each goes by its path in the project.
 *
 * @param name the folder's or the ZIP's
 * @param links those that were left out, as they lead out of the folder or nowhere
 */
public record ProjectFiles(String name, List<ListedFile> all, List<String> links) {
  public static final int MAX_FILES = ZipArchive.MAX_ENTRIES;

  /** Package managers fill these with thousands of other people's files. */
  public static final String FETCHED_FOLDERS =
      "node_modules|managed_components|site-packages|__pycache__";

  private static final Pattern FETCHED =
      Pattern.compile("(?:^|/)(?:" + FETCHED_FOLDERS + ")(?:/|$)");

  /** A folder, or a ZIP, which is read where it lies. */
  public static ProjectFiles at(Path path, @Nullable Charset encoding) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (Files.isDirectory(path)) {
      try {
        Walk walk = new Walk(path.toRealPath(), name);
        Files.walkFileTree(walk.root, walk);
        return of(name, walk.files, walk.links, encoding);
      } catch (IOException e) {
        throw new BadInputException(
            Text.of("input:file_list.cannot_listed", path, e.getMessage()), e);
      }
    }
    return path.toFile().length() > InputFile.MAX_BYTES
        ? of(name, unwrapped(name, ZipArchive.at(path).files()), List.of(), encoding)
        : sent(InputFile.read(path).in(encoding));
  }

  /** A ZIP that a person made. It gives the same paths as the folder that it was made from. */
  public static ProjectFiles sent(InputFile zip) {
    return of(zip.name(), unwrapped(zip.name(), listed(zip)), List.of(), zip.namedEncoding());
  }

  /** A ZIP with its paths as they stand. */
  public static ProjectFiles of(InputFile zip) {
    return of(zip.name(), listed(zip), List.of(), zip.namedEncoding());
  }

  /** Packing a folder puts all its files under its name, which the ZIP's name then begins with. */
  private static List<ListedFile> unwrapped(String zip, List<ListedFile> files) {
    String first = files.isEmpty() ? "" : files.get(0).path();
    String top = first.substring(0, first.indexOf('/') + 1);
    boolean wrapped =
        !top.isEmpty()
            && zip.startsWith(top.substring(0, top.length() - 1))
            && files.stream().allMatch(file -> file.path().startsWith(top));
    return files.stream()
        .map(
            file ->
                wrapped
                    ? new ListedFile(
                        file.path().substring(top.length()), file.size(), file.content())
                    : file)
        .toList();
  }

  private static List<ListedFile> listed(InputFile zip) {
    if (FileKind.of(zip) != FileKind.ZIP) {
      throw new BadInputException(
          Text.of("project:project_files.neither_folder_nor_zip", zip.name()));
    }
    return ZipArchive.of(zip).files();
  }

  private static ProjectFiles of(
      String name, List<ListedFile> files, List<String> links, @Nullable Charset encoding) {
    Map<String, ListedFile> byPath = new TreeMap<>();
    for (ListedFile file : files) {
      String path = FileList.inside(file.path());
      if (!FETCHED.matcher(path).find()) {
        byPath.putIfAbsent(
            path,
            new ListedFile(
                path, file.size(), () -> InputFile.of(path, file.read().bytes()).in(encoding)));
      }
    }
    return new ProjectFiles(name, List.copyOf(byPath.values()), links.stream().sorted().toList());
  }

  /** Those in whose paths the pattern is found. */
  public List<ListedFile> matching(Pattern path) {
    return all.stream().filter(file -> path.matcher(file.path()).find()).toList();
  }

  /**
   * The file that a person means: by its path in the project, by the end of that path, or by a
   * longer path that leads into the project.
   */
  public ListedFile named(String typed) {
    String wanted = slashed(typed);
    Optional<ListedFile> whole =
        all.stream()
            .filter(file -> wanted.endsWith("/" + file.path()))
            .max(Comparator.comparingInt(file -> file.path().length()));
    List<ListedFile> ending =
        all.stream().filter(file -> ("/" + file.path()).endsWith(wanted)).toList();
    if (whole.isPresent() && (ending.isEmpty() || ending.contains(whole.get()))) {
      return whole.get();
    }
    if (ending.size() != 1) {
      throw new BadInputException(
          ending.isEmpty()
              ? Text.of("project:project_files.there_no_file", typed, name)
              : Text.of(
                  "project:project_files.may_give_whole_path",
                  typed,
                  Message.either(ending.stream().map(ListedFile::path).toList())));
    }
    return ending.get(0);
  }

  static boolean mayMean(String typed, String path) {
    return slashed(typed).endsWith("/" + path) || ("/" + path).endsWith(slashed(typed));
  }

  private static String slashed(String typed) {
    return ("/" + typed.replace('\\', '/')).replace("/./", "/");
  }

  /** How many folders lie between two files. */
  static int distance(String one, String other) {
    List<String> from = List.of(one.split("/", -1));
    List<String> to = List.of(other.split("/", -1));
    int shared = 0;
    while (shared < Math.min(from.size(), to.size()) - 1
        && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    return from.size() + to.size() - 2 * (shared + 1);
  }

  /** A file's name, without its folders and its extension. */
  static String stem(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "");
  }

  /** Enters no link. A folder that a link leads to within the project is walked anyway. */
  private static final class Walk extends SimpleFileVisitor<Path> {
    private final Path root;
    private final String name;
    private final List<ListedFile> files = new ArrayList<>();
    private final List<String> links = new ArrayList<>();

    Walk(Path root, String name) {
      this.root = root;
      this.name = name;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return FileList.isHidden(path(folder)) || FETCHED.matcher(path(folder)).find()
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      if (FileList.isHidden(path(file))) {
        return FileVisitResult.CONTINUE;
      }
      if (attributes.isSymbolicLink()
          && !(Files.exists(file) && file.toRealPath().startsWith(root))) {
        links.add(path(file));
      } else if (Files.isRegularFile(file)) {
        files.add(new ListedFile(path(file), Files.size(file), () -> InputFile.read(file)));
      }
      if (files.size() + links.size() > MAX_FILES) {
        throw new BadInputException(
            Text.of("input.archive:zip_archive.more_than_limit_files", name, MAX_FILES));
      }
      return FileVisitResult.CONTINUE;
    }

    /** A folder that cannot be entered, such as {@code lost+found}, does not stop the rest. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
      if (file.equals(root)) {
        throw e;
      }
      links.add(path(file));
      return FileVisitResult.CONTINUE;
    }

    private String path(Path file) {
      return root.relativize(file).toString().replace('\\', '/');
    }
  }
}

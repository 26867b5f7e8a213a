package partproof.board.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import partproof.board.model.Board;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.archive.SourceTree;
import partproof.text.Text;

/** The files that a KiCad schematic may draw on: a folder's or a ZIP's, and none outside it. */
public final class SchematicFiles {
  public static final Pattern NAME = Pattern.compile("(?i)\\.kicad_sch$");
  private static final String PROJECT_FOLDER = "${KIPRJMOD}/";

  private final Function<String, Optional<InputFile>> open;
  private final UnaryOperator<String> spelling;
  private final Map<String, SchematicSheet> parsed = new HashMap<>();

  private SchematicFiles(Function<String, Optional<InputFile>> open) {
    this(open, UnaryOperator.identity());
  }

  /** {@code spelling} gives the path of the file that a path means. */
  private SchematicFiles(
      Function<String, Optional<InputFile>> open, UnaryOperator<String> spelling) {
    this.spelling = spelling;
    this.open = open;
  }

  /** Names match in either case, as on Windows. Files that were sent singly have no folders. */
  public static SchematicFiles of(List<ListedFile> files) {
    Map<String, ListedFile> byPath = new HashMap<>();
    files.forEach(file -> byPath.put(file.path(), file));
    files.forEach(file -> byPath.putIfAbsent(file.path().toLowerCase(Locale.ROOT), file));
    boolean flat = files.stream().noneMatch(file -> file.path().contains("/"));
    return new SchematicFiles(
        path ->
            Optional.ofNullable(byPath.get(path))
                .filter(file -> file.size() > 0)
                .map(ListedFile::read),
        path -> {
          String key = flat ? path.substring(folder(path).length()) : path;
          ListedFile file = byPath.getOrDefault(key, byPath.get(key.toLowerCase(Locale.ROOT)));
          return file == null ? path : file.path();
        });
  }

  static SchematicFiles of(InputFile alone) {
    return new SchematicFiles(path -> Optional.of(alone).filter(file -> path.equals(file.name())));
  }

  /** The folder that this file was read from, and the folders in it. */
  static SchematicFiles around(Path given, InputFile file) {
    Path folder = Objects.requireNonNull(given.toAbsolutePath().getParent());
    return new SchematicFiles(
        name -> {
          try {
            Path path = folder.resolve(name);
            return name.equals(file.name())
                ? Optional.of(file)
                : path.toRealPath().startsWith(folder.toRealPath())
                        && Files.isRegularFile(path)
                        && Files.size(path) > 0
                    ? Optional.of(InputFile.read(path).in(file.namedEncoding()))
                    : Optional.empty();
          } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
          }
        });
  }

  /**
   * Those that no other one includes. A sub-sheet that was left behind counts only if nothing else
   * does, and so does a sheet in a loop.
   */
  public List<String> roots(List<String> paths) {
    Set<String> included = new HashSet<>();
    List<String> whole = new ArrayList<>();
    for (String path : paths) {
      SchematicSheet sheet = given(path);
      if (!sheet.isSubSheet()) {
        whole.add(path);
      }
      Stream.concat(
              sheet.children.stream().flatMap(box -> resolve(path, path, box.file()).stream()),
              new Project(path, sheet).tops().values().stream().skip(1))
          .forEach(included::add);
    }
    List<String> tops = paths.stream().filter(path -> !included.contains(path)).toList();
    return Stream.of(tops.stream().filter(Set.copyOf(whole)::contains).toList(), tops, whole, paths)
        .filter(some -> !some.isEmpty())
        .findFirst()
        .map(some -> tops.isEmpty() ? some.subList(0, 1) : some)
        .orElse(List.of());
  }

  public Board read(String root) {
    return BoardFiles.withComponents(KicadSchematic.read(new Hierarchy(root)));
  }

  /** The root by itself if it needs no other file, or else a ZIP of all that it needs. */
  public InputFile packed(String root) {
    Map<String, InputFile> used = new Hierarchy(root).used;
    List<ListedFile> files = new ArrayList<>();
    used.forEach((path, file) -> files.add(new ListedFile(path, file.bytes().length, () -> file)));
    return files.size() == 1 ? files.get(0).read() : SourceTree.zip(root + ".zip", files);
  }

  private SchematicSheet given(String path) {
    return sheet(path).orElseThrow(() -> OtherFiles.unknown(path));
  }

  private Optional<SchematicSheet> sheet(String path) {
    return Optional.ofNullable(
        parsed.computeIfAbsent(
            path, unused -> open.apply(path).map(file -> parse(path, file)).orElse(null)));
  }

  private static SchematicSheet parse(String path, InputFile file) {
    if (!BoardFiles.isSchematic(file)) {
      throw new BadInputException(
          Text.of("board.read:schematic_files.not_schematic_kicad_later", path));
    }
    return new SchematicSheet(path, file);
  }

  /** Empty if the name leads out of the folder. */
  private Optional<String> resolve(String root, String from, String name) {
    String path = name.replace('\\', '/');
    if (path.matches("(?s)/.*|[A-Za-z]:.*|.*\\x00.*")) {
      return Optional.empty();
    }
    String whole =
        path.startsWith(PROJECT_FOLDER)
            ? folder(root) + path.substring(PROJECT_FOLDER.length())
            : folder(from) + path;
    return Optional.ofNullable(FilenameUtils.normalize("/" + whole, true))
        .map(inside -> spelling.apply(inside.substring(1)));
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** What the project file beside a sheet adds: variables, and from KiCad 10 more. */
  private final class Project {
    private final String from;
    private final Map<String, InputFile> file = new HashMap<>();
    private JsonNode json = MissingNode.getInstance();

    Project(String from, SchematicSheet sheet) {
      this.from = from;
      Stream.of(
              Optional.of(NAME.matcher(from).replaceFirst("") + ".kicad_pro"),
              resolve(from, from, sheet.project() + ".kicad_pro"))
          .flatMap(Optional::stream)
          .forEach(this::consider);
    }

    private void consider(String path) {
      InputFile found = file.isEmpty() ? open.apply(path).orElse(null) : null;
      if (found != null) {
        try {
          json = new JsonMapper().readTree(found.utf8());
        } catch (IOException e) {
          throw new BadInputException(Text.of("board.read:easy_eda_board.not_json", path), e);
        }
        file.put(path, found);
      }
    }

    /** The sheets at the top, by name, if there are several and this is one of them. */
    Map<String, String> tops() {
      Map<String, String> tops = new LinkedHashMap<>();
      for (JsonNode top : json.path("schematic").path("top_level_sheets")) {
        String name = top.path("filename").asText();
        tops.put(top.path("name").asText(name), resolve(from, from, name).orElse(name));
      }
      return tops.size() > 1 && tops.containsValue(from) ? tops : Map.of();
    }
  }

  /** A root and every sheet below it, each found and free of loops. */
  final class Hierarchy {
    private final String path;
    private final Map<String, InputFile> used = new TreeMap<>();
    private final Map<String, SchematicSheet> roots = new LinkedHashMap<>();
    private final IdentityHashMap<SchematicSheet.Child, SchematicSheet> sheets =
        new IdentityHashMap<>();
    private final Map<String, List<String>> busAliases = new HashMap<>();
    private final Map<String, String> variables = new HashMap<>();

    private Hierarchy(String path) {
      this.path = path;
      SchematicSheet given = given(path);
      Project project = new Project(path, given);
      Map<String, String> tops = project.tops();
      if (tops.isEmpty() && given.isSubSheet()) {
        throw new BadInputException(
            Text.of("board.read:schematic_files.one_sheet_larger_schematic", path));
      }
      project
          .json
          .path("text_variables")
          .forEachEntry((key, text) -> variables.put(key, text.asText()));
      project
          .json
          .path("schematic")
          .path("bus_aliases")
          .forEachEntry(
              (key, members) ->
                  busAliases.put(key, members.valueStream().map(JsonNode::asText).toList()));
      if (!tops.isEmpty() || !variables.isEmpty() || !busAliases.isEmpty()) {
        used.putAll(project.file);
      }
      (tops.isEmpty() ? Map.of("", path) : tops)
          .forEach(
              (name, top) -> roots.put(name, enter(top, new Place(path, 1), new ArrayList<>())));
    }

    private SchematicSheet enter(String file, Place namedAt, List<String> above) {
      if (above.contains(file)) {
        throw namedAt.bad(
            Text.of(
                "board.read:schematic_files.sheet_includes_itself",
                file,
                String.join(" > ", above) + " > " + file));
      }
      if (above.size() >= Place.MAX_DEPTH) {
        throw namedAt.tooDeep();
      }
      SchematicSheet sheet =
          SchematicFiles.this.sheet(file).orElseThrow(() -> missing(namedAt, file));
      if (used.put(file, sheet.file) == null) {
        busAliases.putAll(sheet.busAliases);
        above.add(file);
        for (SchematicSheet.Child box : sheet.children) {
          Place place = box.item().place();
          String child =
              resolve(path, file, box.file()).orElseThrow(() -> missing(place, box.file()));
          sheets.put(box, enter(child, place, above));
        }
        above.remove(above.size() - 1);
      }
      return sheet;
    }

    private static BadInputException missing(Place namedAt, String file) {
      return namedAt.bad(Text.of("board.read:schematic_files.sheet_missing_give_all", file));
    }

    String path() {
      return path;
    }

    /** By name, which is empty if there is only one. */
    Map<String, SchematicSheet> roots() {
      return roots;
    }

    SchematicSheet sheet(SchematicSheet.Child box) {
      return Objects.requireNonNull(sheets.get(box));
    }

    Map<String, List<String>> busAliases() {
      return busAliases;
    }

    Map<String, String> variables() {
      return variables;
    }
  }
}

package partproof.store.part;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.part.Families;
import partproof.part.history.Lineage;
import partproof.store.Names;
import partproof.store.StoreException;
import partproof.text.Text;

/** The part records that come with the program. A record is parsed only when it is needed. */
public final class ShippedCatalogue implements Catalogue {
  private static final Pattern VARIANT = Pattern.compile("\n- \\{?mpn: ['\"]?([^,}'\"\n]+)");

  private @Nullable Families families;
  private final List<InputFile> files;
  private final Map<String, List<InputFile>> byNumber = new TreeMap<>();

  public ShippedCatalogue(List<InputFile> records) {
    files = records.stream().sorted(Comparator.comparing(InputFile::name)).toList();
    for (InputFile file : files) {
      byNumber
          .computeIfAbsent(Names.key(PartRecord.number(file)), key -> new ArrayList<>())
          .add(file);
    }
  }

  /** The records beside the classes, in the jar or in a folder. */
  public static ShippedCatalogue ofThisRelease() {
    try {
      Path home =
          Path.of(
              ShippedCatalogue.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return in(home.resolve("datasheets"));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return in(jar.getPath("datasheets"));
      }
    } catch (IOException | URISyntaxException e) {
      throw StoreException.because(
          Text.of("store.part:shipped_catalogue.shipped_catalogue_cannot_read"), e);
    }
  }

  private static ShippedCatalogue in(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return new ShippedCatalogue(List.of());
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return new ShippedCatalogue(
          paths.filter(path -> path.toString().endsWith(".yaml")).map(InputFile::read).toList());
    }
  }

  @Override
  public Optional<Lineage> lineage(String mpn) {
    return Optional.ofNullable(byNumber.get(Names.key(mpn)))
        .map(
            records ->
                records.stream().map(PartRecord::read).sorted(SheetDate.OLDEST_FIRST).toList())
        .map(all -> new Lineage(all, all.get(all.size() - 1), Set.of()));
  }

  /** Every part number, in order. */
  public List<String> numbers() {
    return byNumber.values().stream().map(records -> PartRecord.number(records.get(0))).toList();
  }

  /** From the records' text, since parsing them all would slow every check. */
  public synchronized Families families() {
    if (families == null) {
      Families all = new Families();
      for (InputFile file : files) {
        String mpn = PartRecord.number(file);
        VARIANT.matcher(file.unicodeText()).results().forEach(at -> all.add(at.group(1), mpn));
      }
      families = all;
    }
    return families;
  }

  List<InputFile> files() {
    return files;
  }

  /** Whether a shipped record was read from the document with this checksum. */
  public boolean cites(String sha256) {
    return files.stream().anyMatch(file -> file.unicodeText().contains(sha256));
  }
}

package partproof.store.part;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.part.Families;
import partproof.part.history.Lineage;
import partproof.store.Names;
import partproof.store.StoreException;
import partproof.text.Text;

/** The part records that come with the program. A record is parsed only when it is needed. */
public final class ShippedCatalogue implements Catalogue {
  private static final String FOLDER = "datasheets/";
  private static @Nullable ShippedCatalogue ofThisRelease;

  private final List<ShippedRecord> records;
  private final Map<String, List<ShippedRecord>> byNumber = new TreeMap<>();
  private @Nullable Families families;

  public ShippedCatalogue(List<InputFile> files) {
    this(
        files.stream()
            .map(
                file ->
                    new ShippedRecord(file.name(), () -> new ByteArrayInputStream(file.bytes()))));
  }

  private ShippedCatalogue(Stream<ShippedRecord> all) {
    records = all.sorted(Comparator.comparing(ShippedRecord::name)).toList();
    for (ShippedRecord record : records) {
      byNumber.computeIfAbsent(Names.key(record.number()), key -> new ArrayList<>()).add(record);
    }
  }

  /** The records beside the classes, in the jar or in a folder. */
  public static synchronized ShippedCatalogue ofThisRelease() {
    if (ofThisRelease == null) {
      ofThisRelease = besideTheClasses();
    }
    return ofThisRelease;
  }

  private static ShippedCatalogue besideTheClasses() {
    try {
      Path home =
          Path.of(
              ShippedCatalogue.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new ShippedCatalogue(
          resourcesIn(home).stream()
              .filter(path -> path.startsWith(FOLDER) && path.endsWith(".yaml"))
              .map(
                  path ->
                      new ShippedRecord(
                          path.substring(FOLDER.length()),
                          () -> ShippedCatalogue.class.getModule().getResourceAsStream(path))));
    } catch (IOException | URISyntaxException e) {
      throw StoreException.because(
          Text.of("store.part:shipped_catalogue.shipped_catalogue_cannot_read"), e);
    }
  }

  private static List<String> resourcesIn(Path home) throws IOException {
    if (Files.isDirectory(home)) {
      try (Stream<Path> paths = Files.list(home.resolve(FOLDER))) {
        return paths.map(path -> FOLDER + path.getFileName()).toList();
      }
    }
    try (ZipFile jar = new ZipFile(home.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  @Override
  public Optional<Lineage> lineage(String mpn) {
    return Optional.ofNullable(byNumber.get(Names.key(mpn)))
        .map(own -> own.stream().map(ShippedRecord::part).sorted(SheetDate.OLDEST_FIRST).toList())
        .map(all -> new Lineage(all, all.get(all.size() - 1), Set.of()));
  }

  /** Every part number, in order. */
  public List<String> numbers() {
    return byNumber.values().stream().map(own -> own.get(0).number()).toList();
  }

  public synchronized Families families() {
    if (families == null) {
      Families all = new Families();
      records.forEach(
          record -> record.variants().forEach(variant -> all.add(variant, record.number())));
      families = all;
    }
    return families;
  }

  /** Works out the checksums that tell a database's records from newer ones, while it opens. */
  public void hashAhead() {
    CompletableFuture<?> unused =
        CompletableFuture.runAsync(() -> records.forEach(record -> record.file().sha256()));
  }

  List<ShippedRecord> records() {
    return records;
  }

  /** Whether a shipped record was read from the document with this checksum. */
  public boolean cites(String sha256) {
    return records.stream().anyMatch(record -> record.cites(sha256));
  }
}

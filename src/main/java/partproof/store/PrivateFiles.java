package partproof.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Keeps the data from other OS users: whoever can read H2's lock file can make themselves admin.
 */
public final class PrivateFiles {
  private static final Set<PosixFilePermission> OWNER =
      PosixFilePermissions.fromString("rwx------");
  private static final Pattern OWN_FILE =
      Pattern.compile(
          "partproof\\.(turn|room|(mv|lock|trace|.*\\.temp)\\.db(\\.(old|tempFile|newFile))?)"
              + "|partproof-\\d[\\w-]*\\.(zip|partial)");
  private static final int STICKY_BIT = 0x200;

  private PrivateFiles() {}

  public static Path createFolder(Path folder) throws IOException {
    return Files.createDirectories(folder, mode(folder, "rwx------"));
  }

  /** What a new file is created with. */
  static FileAttribute<?>[] forFile(Path file) {
    return mode(file, "rw-------");
  }

  /** Closes Partproof's own files to others, and the folder too if it serves nothing else. */
  static void tighten(Path folder) {
    try {
      if (hasModes(folder)) {
        tightenFolder(folder.toRealPath());
      }
    } catch (IOException e) {
      warn(folder, e);
    }
  }

  /** Returns whether all that it holds is Partproof's. */
  private static boolean tightenFolder(Path folder) throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.toList();
    }
    boolean onlyOurs = true;
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (OWN_FILE.matcher(name).matches() && !Files.isSymbolicLink(entry)) {
        closeToOthers(entry);
      } else if (name.equals("backups") && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        // An empty folder of this name could be anyone's.
        onlyOurs &= isEmpty(entry) || tightenFolder(entry);
      } else {
        onlyOurs = false;
      }
    }
    if (onlyOurs && !isShared(folder)) {
      closeToOthers(folder);
    }
    return onlyOurs;
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.findAny().isEmpty();
    }
  }

  /** A home folder, or one like /tmp. */
  private static boolean isShared(Path folder) throws IOException {
    for (String home :
        Stream.of(System.getProperty("user.home"), System.getenv("HOME"))
            .filter(Objects::nonNull)
            .toList()) {
      if (Files.exists(Path.of(home)) && Files.isSameFile(Path.of(home), folder)) {
        return true;
      }
    }
    return ((int) Files.getAttribute(folder, "unix:mode") & STICKY_BIT) != 0;
  }

  private static void closeToOthers(Path path) {
    try {
      Set<PosixFilePermission> mode =
          Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS);
      if (mode.retainAll(OWNER)) {
        // By path: to close a descriptor of the file would drop this process's lock on it.
        Files.setPosixFilePermissions(path, mode);
      }
    } catch (NoSuchFileException gone) {
      // Another process has just removed its lock or temporary file.
    } catch (IOException e) {
      warn(path, e);
    }
  }

  /** Not an error, since a FAT stick or a network share may refuse to change a mode. */
  private static void warn(Path path, IOException cause) {
    LoggerFactory.getLogger(PrivateFiles.class)
        .warn("{} cannot be closed to other users: {}", path, cause.getMessage());
  }

  private static FileAttribute<?>[] mode(Path path, String mode) {
    return hasModes(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean hasModes(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}

package partproof.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.h2.engine.Constants;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.h2.store.fs.FileUtils;

/** The file system through which H2 gets an {@link OrderedFile}. Public, as H2 instantiates it. */
public final class OrderedDisk extends FilePathWrapper {
  private static final String SCHEME = "ordered";
  private static final ThreadLocal<Boolean> CALLER_SYNCS = ThreadLocal.withInitial(() -> false);

  static {
    FilePath.register(new OrderedDisk());
  }

  /** The URL of the same database on this file system, if it names an H2 file. */
  static String url(String url) {
    return url.replaceFirst("^jdbc:h2:(?!mem:|tcp:|ssl:)(file:)?", "jdbc:h2:" + SCHEME + ":");
  }

  /** What this thread commits in {@code work} is not synced: see {@link H2Commit}. */
  static <T> T unsynced(Supplier<T> work) {
    CALLER_SYNCS.set(true);
    try {
      return work.get();
    } finally {
      CALLER_SYNCS.remove();
    }
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = super.open(mode);
    if (!name.endsWith(Constants.SUFFIX_MV_FILE)) {
      return file;
    }
    if (file.size() == 0) {
      Folders.syncPathTo(Path.of(FileUtils.unwrap(name)));
    }
    return new OrderedFile(file, CALLER_SYNCS::get);
  }
}

package partproof.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Makes H2 create its files for their owner alone, even in a folder that others can enter. H2 has
 * no setting for that, and Java cannot set the umask. It is public because H2 instantiates it.
 */
public final class PrivateH2Files extends FilePathWrapper {
  private static final String SCHEME = "private";

  static {
    FilePath.register(new PrivateH2Files());
  }

  /** The path as a JDBC URL names it. */
  static String name(Path path) {
    return SCHEME + ":" + path;
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public boolean createFile() {
    Path file = Path.of(getBase().toString());
    try {
      Files.createFile(file, PrivateFiles.forFile(file));
      return true;
    } catch (IOException e) {
      // It exists, or else H2 meets the same fault when it opens the file, and reports it.
      return false;
    }
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    if (!mode.equals("r")) {
      createFile();
    }
    return super.open(mode);
  }

  @Override
  public OutputStream newOutputStream(boolean append) throws IOException {
    createFile();
    return super.newOutputStream(append);
  }
}

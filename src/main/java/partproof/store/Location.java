package partproof.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Where the database is: a file in the data folder, unless a JDBC URL names another. */
public record Location(Path folder, @Nullable String jdbcUrl) {
  /** Search reads whole stretches of its indexes, so they must stay in memory. Filled as needed. */
  private static final long CACHE_KB =
      Math.min(Runtime.getRuntime().maxMemory() / 4 / 1024, 1 << 20);

  /**
   * Without WRITE_DELAY=0, H2 loses committed rows when the process dies. AUTO_SERVER lets a
   * command reach the file through the process that has it open. By default H2 keeps only 8 parsed
   * statements.
   */
  private static final String H2_SETTINGS =
      ";WRITE_DELAY=0;AUTO_SERVER=TRUE;LOCK_TIMEOUT=60000;QUERY_CACHE_SIZE=200;CACHE_SIZE="
          + CACHE_KB;

  public Location {
    folder = folder.toAbsolutePath().normalize();
    if (jdbcUrl != null && !jdbcUrl.startsWith("jdbc:")) {
      throw new BadInputException(Text.of("store:location.database_must_named_jdbc"));
    }
    if (jdbcUrl != null && jdbcUrl.matches("(?s)jdbc:postgresql://[^?]*@.*")) {
      throw new BadInputException(Text.of("store:location.jdbc_url_no_user"));
    }
    if (jdbcUrl == null && Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(Text.of("store:location.data_folder_file_not", folder));
    }
    if (jdbcUrl == null && folder.toString().contains(";")) {
      throw new BadInputException(Text.of("store:location.path_data_folder_cannot", folder));
    }
  }

  /** False only if there is surely nothing stored: an unreadable folder may hold corrections. */
  public boolean mayExist() {
    return jdbcUrl != null || !Files.notExists(file());
  }

  /** Where no URL is given. */
  public Path file() {
    return folder.resolve("partproof.mv.db");
  }

  String url() {
    if (jdbcUrl == null) {
      return "jdbc:h2:file:" + PrivateH2Files.name(folder.resolve("partproof")) + H2_SETTINGS;
    }
    return isH2() && !jdbcUrl.toUpperCase(Locale.ROOT).contains("WRITE_DELAY")
        ? jdbcUrl + ";WRITE_DELAY=0"
        : jdbcUrl;
  }

  public boolean isH2() {
    return jdbcUrl == null || jdbcUrl.startsWith("jdbc:h2:");
  }

  /** Leaves the URL out, as it may hold a password. */
  @Override
  public String toString() {
    return jdbcUrl == null
        ? Text.of("store:location.database", folder)
        : Text.of("store:location.database_2");
  }
}

package partproof.part;

/** The document that a revision was read from: its file name and checksum. */
public record Source(String name, String sha256) {
  /** Of a passive that is known by its number alone. */
  public static final Source NUMBER = new Source("its number", "");

  private static final String TABLE = " (table of parts)";

  /** For a row in a table of parts, which is not the part's datasheet. The name says so. */
  public static Source table(String fileName, String sha256) {
    return new Source(fileName + TABLE, sha256);
  }

  public boolean fromTable() {
    return name.endsWith(TABLE);
  }
}

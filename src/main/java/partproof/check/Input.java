package partproof.check;

/**
 * A file that a check reads.
 *
 * @param label the key of its label
 * @param help the key of its help
 * @param firmware whether it is a controller's source: that may be several files, loses its
 *     passwords, and stays private to its uploader
 * @param folder whether it is a folder or a ZIP, for which a form takes several files
 */
public record Input(
    String name, String label, String help, Need need, boolean firmware, boolean folder) {
  /** The input that a command takes without a flag. */
  public static final String MAIN = "file";

  /** Whether the file must be given. */
  public enum Need {
    REQUIRED,
    /** A saved design may stand in for it. A form opened from a design holds the design's file. */
    UNLESS_SAVED,
    OPTIONAL
  }

  /** Its label is the entry {@code help.label}. */
  public static Input main(String help, Need need) {
    return new Input(MAIN, help + ".label", help, need, false, false);
  }

  /** An optional file, which a command takes with a flag. */
  public static Input further(String name, String help) {
    return new Input(name, "options:" + name, help, Need.OPTIONAL, false, false);
  }

  public Input ofFirmware() {
    return new Input(name, label, help, need, true, false);
  }

  public Input ofFolder() {
    return new Input(name, label, help, need, false, true);
  }

  public boolean takesSeveral() {
    return firmware || folder;
  }

  public boolean isMain() {
    return name.equals(MAIN);
  }
}

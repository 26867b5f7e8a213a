package partproof.check;

/**
 * A file that a check reads.
 *
 * @param label the key of its label
 * @param help the key of its help
 */
public record Input(String name, String label, String help, Need need, Shape shape) {
  /** The input that a command takes without a flag. */
  public static final String MAIN = "file";

  /** What it is made of. A form takes several files for all but the first. */
  public enum Shape {
    FILE,
    /** A controller's source, which loses its passwords and stays private to its uploader. */
    FIRMWARE,
    /** A folder or a ZIP. */
    FOLDER,
    /** One file, unless it is a schematic of several sheets. */
    BOARD
  }

  /** Whether the file must be given. */
  public enum Need {
    REQUIRED,
    /** A saved design may stand in for it. A form opened from a design holds the design's file. */
    UNLESS_SAVED,
    OPTIONAL
  }

  /** Its label is the entry {@code help.label}. */
  public static Input main(String help, Need need) {
    return new Input(MAIN, help + ".label", help, need, Shape.FILE);
  }

  /** An optional file, which a command takes with a flag. */
  public static Input further(String name, String help) {
    return new Input(name, "options:" + name, help, Need.OPTIONAL, Shape.FILE);
  }

  public Input ofFirmware() {
    return new Input(name, label, help, need, Shape.FIRMWARE);
  }

  public Input ofFolder() {
    return new Input(name, label, help, need, Shape.FOLDER);
  }

  public Input ofBoard() {
    return new Input(name, label, help, need, Shape.BOARD);
  }

  public boolean firmware() {
    return shape == Shape.FIRMWARE;
  }

  public boolean folder() {
    return shape == Shape.FOLDER;
  }

  public boolean takesSeveral() {
    return shape != Shape.FILE;
  }

  public boolean isMain() {
    return name.equals(MAIN);
  }
}

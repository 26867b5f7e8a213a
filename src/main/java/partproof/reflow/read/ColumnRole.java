package partproof.reflow.read;

/** What a column of a log holds. */
public enum ColumnRole {
  TIME("time"),
  PROBE("probe"),
  /** Set point, duty, ambient, distance, text and the like. */
  OTHER("not used"),
  UNCLEAR("unclear");

  private final String label;

  ColumnRole(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}

package partproof.reflow.read;

import partproof.text.Text;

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

  public String title() {
    return switch (this) {
      case TIME -> Text.of("reflow.read:column_role.time");
      case PROBE -> Text.of("reflow.read:column_role.probe");
      case OTHER -> Text.of("reflow.read:column_role.not_used");
      case UNCLEAR -> Text.of("reflow.read:column_role.unclear");
    };
  }

  /** As JSON has it. */
  public String label() {
    return label;
  }
}

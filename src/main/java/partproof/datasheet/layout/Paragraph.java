package partproof.datasheet.layout;

import java.util.List;

/** Lines that read on from each other. */
public record Paragraph(List<Cell> lines, Style style) implements Block {
  /** A TITLE is large print on the first page; RUNNING text heads or foots every page. */
  public enum Style {
    BODY,
    HEADING,
    TITLE,
    RUNNING
  }

  public Paragraph {
    lines = List.copyOf(lines);
  }
}

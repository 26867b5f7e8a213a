package partproof.part;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * Where something stands in a document: a line, a page and box, or a named cell. From 1.
 *
 * @param recognised whether its text was recognised in a picture, and so may be misread
 */
public record Place(
    @Nullable Integer line,
    @Nullable Integer page,
    @Nullable Box box,
    @Nullable String cell,
    boolean recognised) {
  /** For a value that a person typed or a bench measured. */
  public static final Place NOWHERE = new Place(null, null, null, null);

  public Place(
      @Nullable Integer line, @Nullable Integer page, @Nullable Box box, @Nullable String cell) {
    this(line, page, box, cell, false);
  }

  public static Place line(int line) {
    return new Place(line, null, null, null);
  }

  public static Place page(int page, Box box) {
    return new Place(null, page, box, null);
  }

  public static Place page(int page, Box box, boolean recognised) {
    return new Place(null, page, box, null, recognised);
  }

  public static Place cell(String reference) {
    return new Place(null, null, null, reference);
  }

  /** This place, with its box grown to cover {@code other} if that is on the same page. */
  public Place through(Place other) {
    return box != null && other.box != null && Objects.equals(page, other.page)
        ? new Place(line, page, box.union(other.box), cell, recognised || other.recognised)
        : this;
  }

  /**
   * {@code line 88}, {@code page 3}, {@code picture on page 3} or {@code Sheet1!B4}; empty for
   * {@link #NOWHERE}.
   */
  public String describe() {
    if (cell != null) {
      return cell;
    }
    if (recognised && page != null) {
      return Text.of("part:place.picture_page", page);
    }
    return page != null
        ? Text.of("part:place.page", page)
        : line != null ? Text.of("part:place.line", line) : "";
  }
}

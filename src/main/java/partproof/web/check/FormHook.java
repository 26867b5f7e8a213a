package partproof.web.check;

import gg.jte.Content;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.report.SavedReport;
import partproof.web.http.Form;

/** What a check's form has of its own. Most checks need none of it. */
public interface FormHook {
  /** The form as it is first shown; {@code plain} holds what its address and its report give. */
  default Filled opened(Context ctx, @Nullable SavedReport earlier, Filled plain) {
    return plain;
  }

  /**
   * Its own markup. Under an option's name it takes the place of that field, under a group's key it
   * opens and heads that group, and under {@link Input#MAIN} it follows the main file.
   */
  default Map<String, Content> markup(Filled filled) {
    return Map.of();
  }

  /** Adds the fields of its own markup, so that a refused form still has them. */
  default void read(Form form, Filled filled) {}

  /** What the check is asked, where the form's own fields or an earlier report add to it. */
  default Filled asked(Context ctx, Filled filled) {
    return filled;
  }

  /** Buttons beside the title: the key of each label, and its address. */
  default List<Map.Entry<String, String>> links() {
    return List.of();
  }
}

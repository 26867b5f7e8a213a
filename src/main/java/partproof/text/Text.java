package partproof.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A sentence that is shown at once. One that is kept, as a finding's is, is a {@link Message}. */
public final class Text {
  private Text() {}

  /** Worded for the current {@link Audience}, so it must never initialise a constant. */
  public static String of(String key, @Nullable Object... arguments) {
    return Message.of(key, arguments).text();
  }

  /** What a form calls an option that a report keeps by its name. */
  public static String optionLabel(String name) {
    return Bundles.find("options:" + name, Audience.current())
        .orElseGet(
            () ->
                name.isEmpty()
                    ? ""
                    : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('-', ' '));
  }
}

package partproof.text;

import org.jspecify.annotations.Nullable;

/** A sentence that is shown at once. One that is kept, as a finding's is, is a {@link Message}. */
public final class Text {
  private Text() {}

  /** Worded for the current {@link Audience}, so it must never initialise a constant. */
  public static String of(String key, @Nullable Object... arguments) {
    return Message.of(key, arguments).text();
  }
}

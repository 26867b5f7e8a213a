package partproof.text;

import java.util.function.Supplier;

/**
 * Who reads a sentence. A command or a request sets it once, for the thread that serves it.
 *
 * @param language names a folder of bundles, such as {@code en}
 * @param variant picks another wording of the keys that have one; empty for none
 */
public record Audience(String language, Medium medium, String variant) {
  static final String ENGLISH = "en";

  private static final ThreadLocal<Audience> CURRENT =
      ThreadLocal.withInitial(() -> new Audience(ENGLISH, Medium.TERMINAL, ""));

  public static Audience current() {
    return CURRENT.get();
  }

  public Audience on(Medium other) {
    return new Audience(language, other, variant);
  }

  /** Until this thread is given another, as a server's is for each request. */
  public void becomeCurrent() {
    CURRENT.set(this);
  }

  /** Does the work for this audience, and then goes back to the former one. */
  public <T> T during(Supplier<T> work) {
    Audience former = current();
    becomeCurrent();
    try {
      return work.get();
    } finally {
      former.becomeCurrent();
    }
  }
}

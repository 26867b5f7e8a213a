package partproof.web.http;

/** What one page shows. Its template takes it as {@code page}, and the {@code visit}. */
public interface Page {
  /** A path under {@code web/templates}. */
  String template();
}

package partproof.input.office;

/** Joins formatted runs into plain text that says the same. */
final class RichText {
  private static final double LARGE_POINTS = 16;

  private final StringBuilder text = new StringBuilder();
  private boolean raised;
  private boolean bold = true;
  private boolean large = true;

  RichText add(String run, Lettering lettering) {
    if (run.isEmpty() || lettering.withdrawn()) {
      return this;
    }
    String shown = lettering.shown(run);
    // A superscript is a power or a footnote mark, and must not become a digit of the number.
    if (lettering.raised() && !raised && shown.matches("(?s)[-−]?\\d.*|[oO]")) {
      text.append('^');
    } else if (raised && !lettering.raised() && Character.isDigit(shown.charAt(0))) {
      text.append(' ');
    }
    text.append(shown);
    raised = lettering.raised();
    if (!shown.isBlank()) {
      bold &= lettering.bold();
      large &= lettering.points() >= LARGE_POINTS;
    }
    return this;
  }

  /** With {@code \n} line ends. A raised o or zero before C is a typist's degree sign. */
  String text() {
    String joined = text.toString().replace("\r\n", "\n").replace('\r', '\n');
    return joined.indexOf('^') < 0
        ? joined
        : joined.replaceAll("\\^[oO0](?= ?[CF]\\b)|\\^[oO]\\b", "°");
  }

  Emphasis emphasis() {
    return large ? Emphasis.LARGE : bold ? Emphasis.BOLD : Emphasis.PLAIN;
  }
}

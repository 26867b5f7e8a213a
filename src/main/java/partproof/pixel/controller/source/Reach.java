package partproof.pixel.controller.source;

/** The lines on which a local name holds. */
record Reach(Token first, int lastLine) {
  boolean covers(Token use) {
    return first.file().equals(use.file()) && first.line() <= use.line() && use.line() <= lastLine;
  }
}

package partproof.pixel.controller.source;

/** The lines from a local name's declaration to the end of its block. */
record LineSpan(Token first, int lastLine) {
  boolean covers(Token use) {
    return first.file().equals(use.file()) && first.line() <= use.line() && use.line() <= lastLine;
  }
}

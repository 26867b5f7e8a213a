package partproof.pixel.controller.source;

/** A name, number, string or sign, and where it stands. */
public record Token(String text, String file, int line) {
  public boolean is(String other) {
    return text.equals(other);
  }

  public boolean isName() {
    return Character.isJavaIdentifierStart(text.charAt(0)) && !text.endsWith("\"");
  }

  /** Other text in the same place. */
  public Token saying(String other) {
    return new Token(other, file, line);
  }

  Token at(Token place) {
    return new Token(text, place.file, place.line);
  }
}

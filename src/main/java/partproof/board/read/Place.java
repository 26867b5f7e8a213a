package partproof.board.read;

import partproof.input.BadInputException;

/** A line of a board file, for saying what is wrong there. */
record Place(String file, int line) {
  static final int MAX_DEPTH = 100;

  /** The most that is held at once: words of one item, nets, shapes or lines. */
  static final int MAX_ITEMS = 1_000_000;

  /** Beyond any board in any of the formats' units. */
  private static final double MAX_NUMBER = 1e7;

  BadInputException bad(String what) {
    return new BadInputException(file + ", line " + line + ": " + what);
  }

  BadInputException cutOff() {
    return bad("the file is cut off; save or copy it again");
  }

  BadInputException tooMany(String items) {
    return bad("more than the limit of " + MAX_ITEMS + " " + items);
  }

  BadInputException tooDeep() {
    return bad("nested more than " + MAX_DEPTH + " deep, which no board is");
  }

  double number(String text) {
    try {
      double number = Double.parseDouble(text);
      if (Math.abs(number) <= MAX_NUMBER) {
        return number;
      }
      throw bad(quoted(text) + " is too large for a board");
    } catch (NumberFormatException e) {
      throw bad(text.isEmpty() ? "a number is missing" : quoted(text) + " is not a number");
    }
  }

  static String quoted(String text) {
    String line = text.replaceAll("\\s+", " ");
    return "\"" + (line.length() > 40 ? line.substring(0, 40) + "…" : line) + "\"";
  }
}

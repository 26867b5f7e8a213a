package partproof.board.read;

import partproof.input.BadInputException;
import partproof.text.Text;

/** A line of a board file, for saying what is wrong there. */
record Place(String file, int line) {
  static final int MAX_DEPTH = 100;

  /** The most that is held at once: words of one item, nets, shapes or lines. */
  static final int MAX_ITEMS = 1_000_000;

  /** Beyond any board in any of the formats' units. */
  private static final double MAX_NUMBER = 1e7;

  BadInputException bad(String what) {
    return new BadInputException(Text.of("board.read:place.line", file, line, what));
  }

  BadInputException cutOff() {
    return bad(Text.of("board.read:place.file_cut_off_save"));
  }

  BadInputException tooMany(String items) {
    return bad(Text.of("board.read:place.more_than_limit", MAX_ITEMS, items));
  }

  /** For the items of a schematic's sheet or symbol. */
  void requireFew(int items) {
    if (items > MAX_ITEMS) {
      throw tooMany(Text.of("board.read:place.symbols_pins_wires_labels"));
    }
  }

  BadInputException tooDeep() {
    return bad(Text.of("board.read:place.nested_more_than_deep", MAX_DEPTH));
  }

  double number(String text) {
    try {
      double number = Double.parseDouble(text);
      if (Math.abs(number) <= MAX_NUMBER) {
        return number;
      }
      throw bad(Text.of("board.read:place.too_large_board", quoted(text)));
    } catch (NumberFormatException e) {
      throw bad(
          text.isEmpty()
              ? Text.of("board.read:place.number_missing")
              : Text.of("board.read:place.not_number", quoted(text)));
    }
  }

  static String quoted(String text) {
    String line = text.replaceAll("\\s+", " ");
    return "\"" + (line.length() > 40 ? line.substring(0, 40) + "…" : line) + "\"";
  }
}

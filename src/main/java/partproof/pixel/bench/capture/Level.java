package partproof.pixel.bench.capture;

/** What a file says of a line. */
enum Level {
  LOW,
  HIGH,

  /** Nothing drives it. */
  FLOATING,

  /** A simulator does not know it, or an analyser has no samples of it. */
  UNDEFINED;

  static Level of(boolean high) {
    return high ? HIGH : LOW;
  }

  /** Verilog's four values and VHDL's nine. */
  static Level of(char value) {
    return switch (value) {
      case '0', 'l', 'L' -> LOW;
      case '1', 'h', 'H' -> HIGH;
      case 'z', 'Z' -> FLOATING;
      default -> UNDEFINED;
    };
  }
}

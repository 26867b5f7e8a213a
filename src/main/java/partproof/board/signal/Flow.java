package partproof.board.signal;

/** What a pad does with its signal, as the board wires its chip. */
enum Flow {
  INPUT,
  /** Push-pull, and always on. */
  OUTPUT,
  /** Push-pull while another signal enables it. */
  THREE_STATE,
  OPEN_DRAIN,
  /** An output whose enable is tied off. */
  DISABLED,
  /** Firmware or another signal decides. */
  EITHER,
  UNKNOWN;

  boolean isPushPull() {
    return this == OUTPUT || this == THREE_STATE;
  }
}

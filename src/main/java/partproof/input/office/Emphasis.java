package partproof.input.office;

/** How much a whole paragraph or cell stands out. */
public enum Emphasis {
  PLAIN,
  BOLD,
  /** Has a heading's style. */
  HEADING,
  /** Has a title's style, or is in large print. */
  LARGE
}

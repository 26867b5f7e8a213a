package partproof.check;

/** Shows how far a check has come through many files. */
public interface Meter {
  Meter NONE = (done, total) -> {};

  /** Called before the first file, and after each. */
  void show(int done, int total);
}

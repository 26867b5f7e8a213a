package partproof.pixel.bench.rig;

/** Something that drives a strip. Its calls block, and throw {@link RigException}. */
public interface Rig extends AutoCloseable {
  /** As the option spells it, such as {@code arduino:/dev/ttyUSB0}. */
  String name();

  default boolean isSimulated() {
    return false;
  }

  /** Leaves the strip dark if it still can. Never throws. */
  @Override
  void close();
}

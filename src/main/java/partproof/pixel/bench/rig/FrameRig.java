package partproof.pixel.bench.rig;

/** A rig that sends bytes with a timing of its own, and reads nothing back. */
public interface FrameRig extends Rig {
  /**
   * Shows a frame until the next one. Pixels beyond it are dark.
   *
   * @param wire the bytes as they must appear on the wire
   */
  void show(byte[] wire, int bytesPerPixel);

  /** What reaches the strip of a frame that is shown: less, where the controller holds it down. */
  default byte[] delivered(byte[] wire) {
    return wire;
  }

  /** The most pixels that it drives. */
  int capacity();

  /** False if it may reorder a pixel's bytes in a way that nobody has stated. */
  boolean knowsOrder();
}

package partproof.pixel.bench;

import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.PixelDraw;

/**
 * Dims frames until a strip draws no more than a limit. All figures are in mA.
 *
 * @param channel one byte at full scale
 * @param idle one dark pixel
 */
record CurrentBudget(double limit, double channel, double idle) {
  private static final double USUAL_CHANNEL = 20;
  private static final double USUAL_IDLE = 1;

  static CurrentBudget of(Part part, int bytesPerPixel, double limit) {
    double channel =
        PixelDraw.of(part)
            .map(draw -> draw.milliamps() / (draw.additive() ? Math.min(3, bytesPerPixel) : 1))
            .orElse(USUAL_CHANNEL);
    double idle =
        part.parameter(Key.ELECTRICAL_QUIESCENT_CURRENT).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .flatMap(reading -> reading.bounds().figures().stream())
            .mapToDouble(Figure::constant)
            .max()
            .orElse(USUAL_IDLE);
    return new CurrentBudget(limit, channel, idle);
  }

  boolean canLight(int pixels) {
    return draw(new byte[] {1}, pixels) <= limit;
  }

  double draw(byte[] frame, int pixels) {
    long sum = 0;
    for (byte level : frame) {
      sum += level & 0xFF;
    }
    return idle * pixels + channel * sum / 255;
  }

  byte[] fit(byte[] frame, int pixels) {
    double wanted = draw(frame, 0);
    double room = Math.max(0, limit - idle * pixels);
    if (wanted <= room) {
      return frame;
    }
    byte[] dimmed = new byte[frame.length];
    for (int i = 0; i < frame.length; i++) {
      dimmed[i] = (byte) (int) ((frame[i] & 0xFF) * room / wanted);
    }
    return dimmed;
  }
}

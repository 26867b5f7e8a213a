package partproof.web.floor;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * A QR code as an SVG path, which prints sharp at any size.
 *
 * @param size in modules, with the blank margin that a scanner needs
 */
public record QrCode(int size, String path) {
  private static final int MARGIN = 4;

  /** The address must be ASCII, as every scanner then types it alike. */
  static QrCode of(String address) {
    ByteMatrix modules;
    try {
      modules = Encoder.encode(address, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new BadInputException(Text.of("web.floor:qr_code.reel_address_too_long"), e);
    }
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          path.append("M").append(x + MARGIN).append(" ").append(y + MARGIN).append("h1v1h-1z");
        }
      }
    }
    return new QrCode(modules.getWidth() + 2 * MARGIN, path.toString());
  }
}

package partproof.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;

/** PDFBox unpacks a stream whole, into memory, so its size is counted first. */
final class PdfStreams {
  static final int MAX_UNPACKED_BYTES = 64 << 20;

  /** Deflate cannot pack tighter than this. */
  private static final int BEST_RATIO = 1032;

  private PdfStreams() {}

  /** Pictures are left out: reading a sheet does not unpack them. */
  static boolean areWithinLimit(COSDocument pdf) {
    for (Map.Entry<COSObjectKey, Long> entry : List.copyOf(pdf.getXrefTable().entrySet())) {
      // A negative offset is an object inside another, which cannot be a stream.
      if (entry.getValue() > 0
          && pdf.getObjectFromPool(entry.getKey()).getObject() instanceof COSStream stream
          && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))
          && isTooLarge(stream)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTooLarge(COSStream stream) {
    COSBase filters = stream.getFilters();
    List<? extends COSBase> all =
        filters instanceof COSArray array ? array.toList() : Stream.ofNullable(filters).toList();
    int layers = (int) all.stream().takeWhile(COSName.FLATE_DECODE::equals).count();
    if (layers == 0 || stream.getLength() * Math.pow(BEST_RATIO, layers) <= MAX_UNPACKED_BYTES) {
      return false;
    }
    try (InputStream in = inflated(stream.createRawInputStream(), layers)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = 0; read >= 0 && size <= MAX_UNPACKED_BYTES; read = in.read(buffer)) {
        size += read;
      }
      return size > MAX_UNPACKED_BYTES;
    } catch (IOException e) {
      // PDFBox reads as much of a damaged stream as we did.
      return false;
    }
  }

  private static InputStream inflated(InputStream in, int layers) {
    return layers == 0 ? in : inflated(new InflaterInputStream(in), layers - 1);
  }
}

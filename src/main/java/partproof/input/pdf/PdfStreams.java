package partproof.input.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.output.NullOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Message;
import partproof.text.Text;

/** PDFBox unpacks a stream whole, into memory, so its size is counted first. */
public final class PdfStreams {
  private static final int MAX_UNPACKED_BYTES = 64 << 20;
  private static final int MAX_TOTAL_BYTES = 1 << 30;

  private static final int MAX_KEPT_BYTES = 24 << 20;

  /** A4 in colour at 600 dots an inch takes 100 MB. */
  private static final int MAX_PICTURE_BYTES = 160 << 20;

  /** A4 at 1200 dots an inch has 140 million. */
  private static final int MAX_PICTURE_PIXELS = 200_000_000;

  /** Its decoder holds 12 bytes for each. */
  static final int MAX_JPEG2000_PIXELS = 40_000_000;

  /** Any other filter gives a picture, whose size its pixels bound. */
  private static final Set<String> GENERAL_FILTERS =
      Set.of(
          "FlateDecode",
          "Fl",
          "LZWDecode",
          "LZW",
          "RunLengthDecode",
          "RL",
          "ASCII85Decode",
          "A85",
          "ASCIIHexDecode",
          "AHx",
          "Crypt");

  private final String name;
  private long total;

  public PdfStreams(InputFile file) {
    name = file.name();
  }

  /** The bytes of a stream of an open {@link PdfFile} that is not a picture. */
  public static long unpackedSize(COSStream stream) {
    return Math.max(stream.getLong(COSName.DL), stream.getLength());
  }

  /** While there is room, a stream that passes is left unpacked, so that it is unpacked once. */
  void check(COSStream stream) throws IOException {
    long before = total;
    ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
    boolean whole =
        unpack(
            stream,
            stream::createRawInputStream,
            unpacked,
            MAX_UNPACKED_BYTES,
            Message.of("input.pdf:pdf_streams.mb_unpacked_page_font"));
    // DL is the format's own entry for this, but the file's word for it is not taken.
    stream.setLong(COSName.DL, total - before);
    if (whole && total <= MAX_KEPT_BYTES && isPacked(stream)) {
      stream.removeItem(COSName.FILTER);
      stream.removeItem(COSName.DECODE_PARMS);
      try (OutputStream out = stream.createRawOutputStream()) {
        unpacked.writeTo(out);
      }
    }
  }

  /** Whether it has filters, and none that gives a picture. */
  private static boolean isPacked(COSStream stream) {
    int all = stream.getFilters() instanceof COSArray list ? list.size() : 1;
    return all > 0 && stream.getFilters() != null && filters(stream).size() == all;
  }

  /** {@code packed} is its bytes as the file has them. */
  public void checkPicture(COSDictionary picture, IOSupplier<InputStream> packed) {
    long pixels =
        (long) picture.getInt(COSName.WIDTH, COSName.W, 0)
            * picture.getInt(COSName.HEIGHT, COSName.H, 0);
    if (pixels > MAX_PICTURE_PIXELS) {
      throw BadInputException.overLimit(
          name, MAX_PICTURE_PIXELS, Text.of("input.pdf:pdf_streams.pixels_picture"));
    }
    COSBase filter = picture.getDictionaryObject(COSName.FILTER);
    boolean jpeg2000 =
        COSName.JPX_DECODE.equals(filter)
            || (filter instanceof COSArray list && list.indexOfObject(COSName.JPX_DECODE) >= 0);
    if (jpeg2000 && pixels > MAX_JPEG2000_PIXELS) {
      throw BadInputException.overLimit(
          name, MAX_JPEG2000_PIXELS, Text.of("input.pdf:pdf_streams.pixels_jpeg_picture"));
    }
    unpack(
        picture,
        packed,
        OutputStream.nullOutputStream(),
        MAX_PICTURE_BYTES,
        Message.of("input.pdf:pdf_streams.mb_unpacked_picture"));
  }

  /** Gives {@code keeper} the bytes that there is room for. False if the stream is damaged. */
  private boolean unpack(
      COSDictionary stream,
      IOSupplier<InputStream> packed,
      OutputStream keeper,
      int limit,
      Message limitUnit) {
    List<COSName> filters = filters(stream);
    try (InputStream raw = packed.get()) {
      InputStream in = raw;
      for (int i = 0; i < filters.size(); i++) {
        ByteArrayOutputStream next = new ByteArrayOutputStream();
        // Only the last layer's output can be counted without being held.
        OutputStream out =
            i == filters.size() - 1
                ? new Counter(whileRoom(keeper), limit, limitUnit)
                : new Counter(next, MAX_UNPACKED_BYTES, limitUnit);
        FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(in, out, stream, i);
        in = new ByteArrayInputStream(next.toByteArray());
      }
    } catch (IOException e) {
      // PDFBox will read as much of a damaged stream as we did, and say so if it matters.
      return false;
    }
    return true;
  }

  private OutputStream whileRoom(OutputStream keeper) {
    return new ThresholdingOutputStream(
        0, null, unused -> total <= MAX_KEPT_BYTES ? keeper : NullOutputStream.INSTANCE);
  }

  /** The filters before any that gives a picture. */
  private static List<COSName> filters(COSDictionary stream) {
    COSBase named = stream.getDictionaryObject(COSName.FILTER, COSName.F);
    COSArray all =
        named instanceof COSArray array ? array : new COSArray(Stream.ofNullable(named).toList());
    List<COSName> filters = new ArrayList<>();
    for (int i = 0;
        i < all.size()
            && all.getObject(i) instanceof COSName filter
            && GENERAL_FILTERS.contains(filter.getName());
        i++) {
      filters.add(filter);
    }
    return filters;
  }

  private final class Counter extends ProxyOutputStream {
    private final int limit;
    private final Message limitUnit;
    private long size;

    Counter(OutputStream out, int limit, Message limitUnit) {
      super(out);
      this.limit = limit;
      this.limitUnit = limitUnit;
    }

    @Override
    protected void beforeWrite(int bytes) {
      size += bytes;
      total += bytes;
      if (size > limit) {
        throw BadInputException.overLimit(name, limit >> 20, limitUnit.text());
      }
      if (total > MAX_TOTAL_BYTES) {
        throw BadInputException.overLimit(
            name, MAX_TOTAL_BYTES >> 30, Text.of("input.pdf:pdf_streams.gb_unpacked"));
      }
    }
  }
}

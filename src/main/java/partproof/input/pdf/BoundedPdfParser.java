package partproof.input.pdf;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;

/** Holds each stream to its limit when it is first used, which is before PDFBox unpacks it. */
final class BoundedPdfParser extends PDFParser {
  private final PdfStreams streams;
  private final boolean pictures;
  private final Set<COSStream> checked = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Without {@code pictures}, the caller must not unpack any. */
  BoundedPdfParser(InputFile file, boolean pictures) throws IOException {
    super(new RandomAccessReadBuffer(file.bytes()));
    streams = new PdfStreams(file);
    this.pictures = pictures;
  }

  /** A cross-reference stream is read by its offset, not as an object, and is never encrypted. */
  @Override
  protected COSStream parseCOSStream(COSDictionary entries) throws IOException {
    COSStream stream = super.parseCOSStream(entries);
    if (!initialParseDone && stream.containsKey(COSName.W)) {
      streams.check(stream);
    }
    return stream;
  }

  /** Here a stream has been decrypted. */
  @Override
  protected synchronized @Nullable COSBase parseObjectDynamically(
      COSObjectKey key, boolean existing) throws IOException {
    COSBase object = super.parseObjectDynamically(key, existing);
    if (object instanceof COSStream stream && checked.add(stream)) {
      if (!COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
        streams.check(stream);
      } else if (pictures) {
        streams.checkPicture(stream, stream::createRawInputStream);
      }
    }
    return object;
  }
}

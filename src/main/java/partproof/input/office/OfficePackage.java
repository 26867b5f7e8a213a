package partproof.input.office;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.ZipArchive;
import partproof.text.Text;

/** Opens an XLSX or DOCX in place, so that its pictures are never unpacked. */
final class OfficePackage {
  private OfficePackage() {}

  /**
   * The package is read-only and holds nothing but memory, so it need not be closed.
   *
   * @param sheetMegabytes the most XML in one worksheet or its strings, which are read as streams
   * @param otherMegabytes the most XML in any other part, which is held whole
   */
  static OPCPackage open(InputFile file, int sheetMegabytes, int otherMegabytes)
      throws IOException, InvalidFormatException {
    ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String name = entry.getName();
      int limit =
          name.matches("xl/(?:worksheets/[^/]*|sharedStrings\\.xml)")
              ? sheetMegabytes
              : otherMegabytes;
      if (name.matches(".*\\.(?:xml|rels)") && entry.getSize() > (long) limit << 20) {
        throw BadInputException.overLimit(
            file.name(), limit, Text.of("input.office:office_package.mb_unpacked_text", name));
      }
    }
    return OPCPackage.open(
        new ZipFileZipEntrySource(zip) {
          @Override
          public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
            return ZipArchive.checked(zip, entry);
          }
        });
  }
}

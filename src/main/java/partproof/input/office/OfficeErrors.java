package partproof.input.office;

import java.util.concurrent.Callable;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** Says in one line why an office file cannot be read. */
final class OfficeErrors {
  private OfficeErrors() {}

  static <T> T explained(InputFile file, Callable<T> reading) {
    try {
      return reading.call();
    } catch (BadInputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw encrypted(file.name());
    } catch (OldFileFormatException e) {
      throw new BadInputException(
          Text.of("input.office:office_errors.from_before_office_save", file.name()), e);
    } catch (Exception | StackOverflowError e) {
      // POI meets malformed records with all manner of unchecked exceptions.
      throw new BadInputException(
          Text.of("input.office:office_errors.office_file_cut_off", file.name()), e);
    }
  }

  static BadInputException encrypted(String name) {
    return new BadInputException(
        Text.of("input.office:office_errors.encrypted_needs_password_save", name));
  }
}

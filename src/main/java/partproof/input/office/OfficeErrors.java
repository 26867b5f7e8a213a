package partproof.input.office;

import java.util.concurrent.Callable;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import partproof.input.BadInputException;
import partproof.input.InputFile;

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
          file.name() + " is from before Office 97; save it in a newer format", e);
    } catch (Exception | StackOverflowError e) {
      // POI meets malformed records with all manner of unchecked exceptions.
      throw new BadInputException(
          file.name() + " is an office file that is cut off or damaged; get another copy", e);
    }
  }

  static BadInputException encrypted(String name) {
    return new BadInputException(
        name + " is encrypted and needs a password; save a copy without one");
  }
}

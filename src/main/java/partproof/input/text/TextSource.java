package partproof.input.text;

import java.util.Collection;
import java.util.function.Supplier;
import partproof.input.BadInputException;
import partproof.text.Message;

/** A user's file that may have been read as text. */
public interface TextSource {
  String name();

  /** The encoding that it was read in. Empty if that was UTF-8, or if it was not read as text. */
  String encodingUsed();

  /** Runs a reader of these files. A wrong encoding may be why it refuses them, so that is said. */
  static <T> T namingEncodings(Collection<? extends TextSource> files, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException refusal) {
      for (TextSource file : files) {
        if (!file.encodingUsed().isEmpty()) {
          refusal.add(readAs(file.name(), file.encodingUsed()));
        }
      }
      throw refusal;
    }
  }

  static Message readAs(String name, String encoding) {
    return Message.of("input.text:text_source.read_as", name, encoding);
  }
}

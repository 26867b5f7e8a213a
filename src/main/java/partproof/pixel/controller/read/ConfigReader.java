package partproof.pixel.controller.read;

import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.text.Message;

/** Reads one kind of controller configuration. */
public interface ConfigReader {
  /** For the list of what is read. */
  Message kind();

  /** Whether the text is of this kind. The file's name plays no part. */
  boolean recognises(String text);

  Config read(SourceTree tree, Source source, ControllerOptions options);
}

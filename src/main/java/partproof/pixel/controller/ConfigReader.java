package partproof.pixel.controller;

import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;

/** Reads one kind of controller configuration. */
public interface ConfigReader {
  /** For the list of what is read. */
  String kind();

  /** Whether the text is of this kind. The file's name plays no part. */
  boolean recognises(String text);

  Config read(SourceTree tree, Source source, ControllerOptions options);
}

package partproof.controller;

import partproof.input.SourceTree;
import partproof.input.SourceTree.Source;

/** Reads one kind of controller configuration. */
interface ConfigReader {
  /** For the list of what is read. */
  String kind();

  /** Whether the text is of this kind. The file's name plays no part. */
  boolean recognises(String text);

  Config read(SourceTree tree, Source source, ControllerOptions options);
}

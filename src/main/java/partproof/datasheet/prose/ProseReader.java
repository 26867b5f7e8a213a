package partproof.datasheet.prose;

import partproof.datasheet.extract.Claims;

/** Reads one subject from sentences. */
public interface ProseReader {
  void read(Sentence sentence, Claims claims);
}

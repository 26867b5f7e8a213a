package partproof.datasheet.extract;

/** Reads one subject from sentences. */
interface ProseReader {
  void read(Sentence sentence, Claims claims);
}

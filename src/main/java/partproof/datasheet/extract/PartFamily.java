package partproof.datasheet.extract;

import java.util.List;
import partproof.datasheet.prose.ProseReader;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.table.TableReader;
import partproof.part.Datasheet;
import partproof.part.SheetFinding;

/** What only the sheets of one family of parts say, and how to read it. */
public interface PartFamily {
  /** False if the category that was read rules the family out, so that its readers stay idle. */
  boolean mayCover(Claims claims);

  /** New ones for each sheet. They are offered a table before the readers of parameters are. */
  List<TableReader> tableReaders();

  List<ProseReader> proseReaders();

  /** Called after all readers, to add what follows from their claims and drop what cannot hold. */
  void finish(Outline outline, List<Sentence> sentences, Claims claims);

  /** The sheet's values that cannot all be true. */
  List<SheetFinding> contradictions(Datasheet sheet);

  /** Each is reported if checks need its subject and the sheet does not give it. */
  List<SheetFinding> possibleGaps();
}

package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import partproof.datasheet.body.PackageDrawings;
import partproof.datasheet.category.Opening;
import partproof.datasheet.category.OwnValues;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.curve.ReflowCurves;
import partproof.datasheet.drawing.PinDrawings;
import partproof.datasheet.drawing.PinPictures;
import partproof.datasheet.layout.Document;
import partproof.datasheet.ordering.Variants;
import partproof.datasheet.picture.Pictures;
import partproof.datasheet.pins.PinTable;
import partproof.datasheet.pins.Pinouts;
import partproof.datasheet.prose.BakeProse;
import partproof.datasheet.prose.FeatureProse;
import partproof.datasheet.prose.HandlingProse;
import partproof.datasheet.prose.MoistureProse;
import partproof.datasheet.prose.OpticalProse;
import partproof.datasheet.prose.ProfileLegend;
import partproof.datasheet.prose.ProseReader;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.prose.SolderingProse;
import partproof.datasheet.prose.StorageProse;
import partproof.datasheet.prose.UnreadHandling;
import partproof.datasheet.rating.Ratings;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.MoistureLevelTable;
import partproof.datasheet.table.ParameterTable;
import partproof.datasheet.table.PeakBySize;
import partproof.datasheet.table.ReflowTable;
import partproof.datasheet.table.ReliabilityTable;
import partproof.datasheet.table.RevisionTable;
import partproof.datasheet.table.Row;
import partproof.datasheet.table.TableReader;
import partproof.datasheet.table.ZoneTable;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.PackagePins;

/** Runs every reader over a document and reconciles what they find. */
public final class Extractor {
  private static final int MAX_OTHER_ROWS = 2000;

  /** A sheet that names this many moisture levels is explaining them. */
  private static final int LEVELS_EXPLAINED = 4;

  private static final List<ProseReader> PROSE_READERS =
      List.of(
          new FeatureProse(),
          new OpticalProse(),
          new MoistureProse(),
          new StorageProse(),
          new BakeProse(),
          new SolderingProse(),
          new HandlingProse());

  private Extractor() {}

  /** Hands each pinout to {@code printed}, whether or not a variant has it. */
  public static Datasheet extract(
      Document document, Pictures pictures, List<PartFamily> known, Consumer<PackagePins> printed) {
    Claims claims = new Claims();
    Outline outline = new Outline(document);
    Opening opening = new Opening(document);
    SheetCategory.read(opening, claims);
    List<PartFamily> families = known.stream().filter(family -> family.mayCover(claims)).toList();
    Identity.read(outline, claims);
    Pinouts pinouts = new Pinouts();
    ParameterTable parameterTable = new ParameterTable();
    MoistureLevelTable levels = new MoistureLevelTable();
    List<TableReader> tableReaders = new ArrayList<>(List.of(new RevisionTable()));
    families.forEach(family -> tableReaders.addAll(family.tableReaders()));
    tableReaders.addAll(
        List.of(
            levels,
            new ReliabilityTable(),
            new PinTable(pinouts),
            new ZoneTable(),
            new ReflowTable(),
            parameterTable));
    for (Grid grid : outline.grids()) {
      claims.startTable();
      tableReaders.stream()
          .filter(reader -> reader.accepts(grid))
          .findFirst()
          .ifPresent(reader -> reader.read(grid, claims));
    }
    tableReaders.forEach(reader -> reader.finish(claims));
    pinouts.read(outline);
    PinDrawings.read(document.wordPages()).forEach(pinouts::add);
    PinPictures.read(pictures, pinouts, claims);
    pinouts.claim(claims);
    pinouts.all().forEach(pinout -> printed.accept(pinout.names()));
    List<Sentence> sentences = new ArrayList<>(outline.sentences());
    outline.grids().forEach(grid -> sentences.addAll(grid.unreadSentences()));
    List<ProseReader> proseReaders = new ArrayList<>();
    families.forEach(family -> proseReaders.addAll(family.proseReaders()));
    proseReaders.addAll(PROSE_READERS);
    for (Sentence sentence : sentences) {
      proseReaders.forEach(reader -> reader.read(sentence, claims));
    }
    new Ratings(parameterTable.statements(), claims).claimRest(sentences, pinouts.all());
    ProfileLegend.read(outline.passages(), claims);
    PeakBySize.read(outline, claims);
    ReflowCurves.read(pictures, claims);
    PassingValues.read(sentences, claims);
    if (claims.distinctValues(Key.MSL_LEVEL) >= LEVELS_EXPLAINED) {
      claims.drop(Key.MSL_LEVEL);
    }
    levels.claimOwnRow(claims);
    UnreadHandling.list(sentences, claims);
    families.forEach(family -> family.finish(outline, sentences, claims));
    OwnValues.read(opening, outline, claims);
    PackageDrawings.read(pictures, claims);
    return Reconciler.sheet(
        claims,
        Variants.read(outline, claims, pinouts.drawn()),
        outline.grids().stream()
            .flatMap(grid -> grid.rows().stream())
            .filter(Row::isWorthKeeping)
            .map(Row::evidence)
            .limit(MAX_OTHER_ROWS)
            .toList());
  }
}

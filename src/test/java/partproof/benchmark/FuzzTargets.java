package partproof.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import partproof.app.Partproof;
import partproof.app.check.CaptureDeclaration;
import partproof.app.check.Checks;
import partproof.app.check.MoistureDeclaration;
import partproof.app.check.ReflowDeclaration;
import partproof.app.part.Extraction;
import partproof.app.part.Parts;
import partproof.board.BoardChoices;
import partproof.board.BoardOptions;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Meter;
import partproof.check.Request;
import partproof.ci.TypedWaiver;
import partproof.ci.WaiverFile;
import partproof.input.BadInputException;
import partproof.input.Books;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.moisture.BagLabel;
import partproof.moisture.label.SupplierLabel;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.quantity.Amount;
import partproof.quantity.TypedTime;
import partproof.review.TypedText;
import partproof.search.Search;
import partproof.sourcing.OfferText;
import partproof.sourcing.PriceList;
import partproof.sourcing.bom.BomChoices;
import partproof.tracking.TrackerFields;

/** Every reader, with the rules behind it, and the sound files that its mutations start from. */
final class FuzzTargets {
  private static final Path SEEDS = Path.of("src/test/resources/partproof/benchmark/seeds");
  private static final String PART = "WS2812B";

  private static final List<Consumer<String>> TYPED =
      List.of(
          text -> TypedTime.parse(text, ZoneOffset.UTC),
          TypedTime::zone,
          text -> Amount.positive(text, "V"),
          text -> TypedText.read("date", text),
          text -> BagLabel.parse(text, ""),
          text -> BagLabel.parse("", text),
          text -> BoardOptions.parse(List.of(text)),
          text -> ControllerOptions.parse(Map.of("supply", text)),
          text -> TypedWaiver.read("Ann", "seen", text),
          text -> TrackerFields.count("parts", text),
          TrackerFields::celsius,
          OfferText::quantity);

  record Target(String name, List<InputFile> seeds, Consumer<InputFile> reader) {}

  private FuzzTargets() {}

  /** {@code more} are folders like {@link #SEEDS}, with a folder for each target. */
  static List<Target> all(Partproof app, List<Path> more) throws IOException {
    List<Target> targets = new ArrayList<>();
    for (Map.Entry<String, Consumer<InputFile>> reader : readers(app).entrySet()) {
      List<InputFile> seeds = new ArrayList<>(otherSeeds(app, reader.getKey()));
      for (Path root : Stream.concat(Stream.of(SEEDS), more.stream()).toList()) {
        if (Files.isDirectory(root.resolve(reader.getKey()))) {
          try (Stream<Path> files = Files.list(root.resolve(reader.getKey()))) {
            files.sorted().map(InputFile::read).forEach(seeds::add);
          }
        }
      }
      targets.add(new Target(reader.getKey(), seeds, reader.getValue()));
    }
    return targets;
  }

  /** As a command runs it, so that nothing is filed. */
  private static void run(
      Check<Partproof> check, Partproof app, InputFile file, Map<String, String> options) {
    Request sent =
        Request.sent(check.inputs(), Map.of(Input.MAIN, file), check.options(), options, "fuzz");
    Checks.run(
        check,
        app,
        new Request(sent.files(), sent.values(), "fuzz", true, true, note -> {}, Meter.NONE));
  }

  private static Map<String, Consumer<InputFile>> readers(Partproof app) {
    FittedParts fitted = FittedParts.named(List.of(PART), app.parts()::find);
    ControllerOptions supply = ControllerOptions.parse(Map.of("supply", "5", "psu", "2"));
    BoardChoices none = BoardChoices.of(Map.of());
    Map<String, Consumer<InputFile>> all = new TreeMap<>();
    all.put("board", file -> app.boardChecks().check(file, null, null, null, none).drawn());
    all.put("bom", file -> app.bomChecks().check(file, BomChoices.NONE).report());
    all.put("capture", file -> run(new CaptureDeclaration(), app, file, Map.of("part", PART)));
    all.put("controller", file -> ControllerCheck.run(SourceTree.of(file), fitted, supply));
    all.put("datasheet", file -> Parts.sheet(file, Extraction.quiet(true), pinout -> {}));
    all.put("label", file -> SupplierLabel.read(typed(file)));
    all.put("moisture", file -> run(new MoistureDeclaration(), app, file, Map.of()));
    all.put("offers", file -> PriceList.read(file, PriceList.Options.NONE, Optional::of));
    all.put("oven", file -> run(new ReflowDeclaration(), app, file, Map.of("part", PART)));
    all.put("parts", file -> app.bulkImports().preview(file));
    all.put("record", Parts::read);
    all.put("search", file -> app.parts().search(Search.parse(typed(file)), 0, 5));
    all.put("typed", file -> typed(file).lines().distinct().forEach(FuzzTargets::asEachValue));
    all.put("waivers", WaiverFile::read);
    return all;
  }

  private static void asEachValue(String text) {
    for (Consumer<String> reader : TYPED) {
      try {
        reader.accept(text);
      } catch (BadInputException refused) {
        // A line is of one kind, so most readers refuse it.
      }
    }
  }

  private static String typed(InputFile file) {
    return new String(file.bytes(), StandardCharsets.UTF_8);
  }

  private static List<InputFile> otherSeeds(Partproof app, String target) throws IOException {
    String bom = "Designator|Qty|Value\nD1-D4|4|WS2812B";
    String ratings =
        "Absolute Maximum Ratings\nParameter|Symbol|Min|Max|Unit\nSupply voltage|VDD|3.5|5.5|V";
    return switch (target) {
      case "board" -> List.of(example("lamp.kicad_pcb"));
      case "bom" ->
          List.of(
              example("panel-bom.csv"),
              Books.saved(Books.sheet(true, bom)),
              Books.saved(Books.sheet(false, bom)));
      case "capture" -> List.of(example("strip.sr"));
      case "controller" -> List.of(example("wled-cfg.json"));
      case "datasheet" ->
          List.of(
              InputFile.read(Path.of("src/test/resources/partproof/datasheet/sheet.doc")),
              Books.saved(Books.sheet(true, ratings)),
              wordFile());
      case "moisture" -> List.of(example("reel-log.csv"));
      case "oven" -> List.of(example("oven-run.csv"));
      case "record" -> {
        String record = app.parts().export(app.parts().find(PART).chosen());
        yield List.of(InputFile.of("part.yaml", record.getBytes(StandardCharsets.UTF_8)));
      }
      default -> List.of();
    };
  }

  private static InputFile example(String name) {
    return InputFile.read(Path.of("docs/examples", name));
  }

  private static InputFile wordFile() throws IOException {
    try (XWPFDocument document = new XWPFDocument()) {
      document.createParagraph().createRun().setText("The reset time is more than 280 µs.");
      XWPFTable table = document.createTable(1, 2);
      table.getRow(0).getCell(0).setText("Supply voltage");
      table.getRow(0).getCell(1).setText("3.5 ~ 5.5 V");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.write(bytes);
      return InputFile.of("sheet.docx", bytes.toByteArray());
    }
  }
}

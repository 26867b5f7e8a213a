package partproof.store;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import partproof.input.InputFile;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Source;
import partproof.store.part.PartRecord;

/** Made-up parts for tests of storage. */
public final class Samples {
  public static final String RESET = "timing.reset";

  private Samples() {}

  public static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Reading atLeast(double min) {
    return Reading.of(Bounds.atLeast(min), new Evidence(Place.line(7), "复位 " + min));
  }

  /** A sheet with a reset time, and text parameters given as key, value, key, value. */
  public static Datasheet sheet(double reset, String... texts) {
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(Parameter.extracted(RESET, atLeast(reset), List.of()));
    for (int i = 0; i < texts.length; i += 2) {
      parameters.add(
          Parameter.extracted(
              texts[i],
              Reading.of(texts[i + 1], new Evidence(Place.line(1), texts[i + 1])),
              List.of()));
    }
    return new Datasheet(parameters, List.of(), List.of());
  }

  public static InputFile original(String mpn, String revision) {
    return file("sheet.txt", mpn + " " + revision);
  }

  public static Part part(String mpn, String revision, Datasheet sheet) {
    return new Part(
        mpn, revision, new Source("sheet.txt", original(mpn, revision).sha256()), sheet);
  }

  public static InputFile record(Part part) {
    return file(part.reference() + ".yaml", PartRecord.write(part));
  }

  public static InputFile record(String mpn, String revision, double reset, String... texts) {
    return record(part(mpn, revision, sheet(reset, texts)));
  }
}

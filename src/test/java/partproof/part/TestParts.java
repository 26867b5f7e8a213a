package partproof.part;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Parts written in one line each. */
public final class TestParts {
  private static final Evidence SHEET = new Evidence(Place.line(1), "test");

  private TestParts() {}

  /**
   * Each value is "key=text" or "key=min/typ/max". Alternatives follow a bar, conditions an "@",
   * "!" marks an implausible reading, and a leading "^" one that was read from a picture.
   */
  public static Part part(String mpn, String revision, String... values) {
    List<Parameter> parameters = new ArrayList<>();
    for (String value : values) {
      String[] keyAndRest = value.split("=", 2);
      List<Reading> readings =
          Stream.of(keyAndRest[1].split("\\|", -1)).map(TestParts::reading).toList();
      parameters.add(
          Parameter.extracted(
              keyAndRest[0], readings.get(0), readings.subList(1, readings.size())));
    }
    return new Part(
        mpn, revision, new Source("ex.txt", "0"), new Datasheet(parameters, List.of(), List.of()));
  }

  private static Reading reading(String text) {
    if (text.startsWith("^")) {
      Place picture = Place.page(3, new Box(10, 10, 50, 20), true);
      return reading(text.substring(1)).withEvidence(List.of(new Evidence(picture, text)));
    }
    String[] valueAndConditions = (text.replace("!", "") + "@").split("@", -1);
    String[] parts = valueAndConditions[0].split("/", -1);
    if (parts.length == 1) {
      return Reading.of(parts[0], SHEET);
    }
    Figure[] figures =
        Stream.of(parts).map(p -> p.isEmpty() ? null : Figure.parse(p)).toArray(Figure[]::new);
    Reading reading =
        Reading.of(new Bounds(figures[0], figures[1], figures[2]), SHEET)
            .under(valueAndConditions[1]);
    return text.endsWith("!") ? reading.asImplausible() : reading;
  }
}

package partproof.datasheet.prose;

import java.util.List;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Colour;
import partproof.datasheet.extract.Words;
import partproof.part.Key;

/** A list such as "Red: 620-625 nm, Green: 520-525 nm". */
public final class OpticalProse implements ProseReader {
  private static final Phrase COLOUR_BEFORE =
      Words.phrase("(red|green|blue|红|绿|蓝|(?<![a-z\\d/&+]|[rgb][,、] ?|and )[rgb])[光色]?[ :]*$");
  private static final Phrase PEAK = Words.phrase("peak|峰值");

  @Override
  public void read(Sentence sentence, Claims claims) {
    read(sentence, "intensity", "intensity", claims);
    read(sentence, "length", sentence.says(PEAK) ? "peak_wavelength" : "wavelength", claims);
  }

  private static void read(Sentence sentence, String dimension, String quantity, Claims claims) {
    for (Mention mention : sentence.mentions(dimension)) {
      COLOUR_BEFORE
          .first(sentence.before(mention, 12))
          .flatMap(at -> Colour.namedIn(List.of(at.group(1))))
          .ifPresent(
              colour ->
                  sentence.claim(
                      claims,
                      new Key("optical." + colour.label() + "." + quantity),
                      mention,
                      Bound.TYP));
    }
  }
}

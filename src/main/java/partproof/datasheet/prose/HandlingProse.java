package partproof.datasheet.prose;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.part.Key;

/** Advice on the circuit around the part, and on cleaning and potting it. */
public final class HandlingProse implements ProseReader {
  private record Agent(String name, Phrase words) {}

  private static final Phrase RESISTOR = Words.phrase("{series_resistor}");
  private static final Phrase RESISTOR_VALUE = Words.phrase("{series_resistor}|r1|电阻|resist");
  private static final Phrase DECOUPLING = Words.phrase("{decoupling}");
  private static final Phrase NO_DECOUPLING = Words.phrase("{no_decoupling}");
  private static final Phrase REQUIRED = Words.phrase("{required}");
  private static final Phrase PIN = Words.phrase("{pin_temp}");
  private static final Phrase FACE = Words.phrase("{face_temp}");
  private static final Phrase COOLED = Words.phrase("{cooled}");
  private static final Phrase BEFORE_POWER = Words.phrase("{before_power}");
  private static final Phrase CLEANING = Words.phrase("{cleaning}");
  private static final Phrase POTTING = Words.phrase("{potting}");
  private static final Phrase RECOMMENDED = Words.phrase("{recommended}|可使用");
  private static final Phrase BAN = Words.phrase("{ban}[^,]*");
  private static final Phrase ACID = Words.phrase("{acid_cure}");
  private static final List<Agent> AGENTS =
      Stream.of("isopropanol", "alcohol", "ultrasound", "solvents", "corrosives")
          .map(name -> new Agent(name, Words.phrase("{agent." + name + "}")))
          .toList();

  @Override
  public void read(Sentence sentence, Claims claims) {
    readCircuit(sentence, claims);
    sentence
        .after(FACE, "temperature", 12)
        .ifPresent(m -> sentence.claim(claims, Key.DESIGN_SURFACE_TEMP, m, Bound.MAX));
    if (sentence.says(PIN)) {
      sentence
          .after(PIN, "temperature", 12)
          .or(() -> sentence.mentions("temperature").stream().findFirst())
          .ifPresent(m -> sentence.claim(claims, Key.DESIGN_PIN_TEMP, m, Bound.MAX));
    }
    if (sentence.says(BEFORE_POWER)) {
      sentence
          .after(COOLED, "temperature", 30)
          .ifPresent(m -> sentence.claim(claims, Key.HANDLING_POWER_ON_TEMP, m, Bound.MAX));
    }
    List<MatchResult> bans = sentence.findAll(BAN);
    if (sentence.isAbout(POTTING) && bans.stream().anyMatch(ban -> ACID.isIn(ban.group()))) {
      sentence.claimIf(claims, ACID, Key.HANDLING_POTTING_BAN, "acid-curing silicone");
    }
    if (sentence.says(CLEANING)) {
      readCleaning(sentence, bans, claims);
    }
  }

  private static void readCircuit(Sentence sentence, Claims claims) {
    String need = sentence.says(REQUIRED) ? "required" : "advised";
    sentence.claimIf(claims, RESISTOR, Key.DESIGN_SERIES_RESISTOR, need);
    if (claims.has(Key.DESIGN_SERIES_RESISTOR)
        && (sentence.says(RESISTOR_VALUE) || sentence.follows(RESISTOR_VALUE, 160))) {
      sentence
          .mentions("resistance")
          .forEach(m -> sentence.claim(claims, Key.DESIGN_SERIES_RESISTANCE, m, Bound.TYP));
    }
    sentence.claimIf(claims, NO_DECOUPLING, Key.DESIGN_DECOUPLING, "not needed");
    sentence.claimIf(claims, DECOUPLING, Key.DESIGN_DECOUPLING, need);
    sentence
        .after(DECOUPLING, "capacitance", 30)
        .ifPresent(m -> sentence.claim(claims, Key.DESIGN_DECOUPLING_CAPACITANCE, m, Bound.TYP));
  }

  private static void readCleaning(Sentence sentence, List<MatchResult> bans, Claims claims) {
    for (Agent agent : AGENTS) {
      if (bans.stream().anyMatch(ban -> agent.words().isIn(ban.group()))) {
        sentence.claimIf(claims, agent.words(), Key.HANDLING_CLEANING_BAN, agent.name());
      } else if (sentence.says(RECOMMENDED) && AGENTS.indexOf(agent) < 2) {
        sentence.claimIf(claims, agent.words(), Key.HANDLING_CLEANING, agent.name());
      }
    }
  }
}

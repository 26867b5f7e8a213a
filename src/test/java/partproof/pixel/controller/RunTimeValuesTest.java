package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.pixel.controller.Checks.finding;
import static partproof.pixel.controller.Checks.strips;
import static partproof.pixel.controller.Checks.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.part.Part;
import partproof.report.Verdict;

/** What a program can change while it runs is never stated as sure. */
class RunTimeValuesTest {
  private static final String ADD = " FastLED.addLeds<NEOPIXEL, 1>(a, n); ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n <<= 1;",
        "n >>= 1;",
        "n %= k;",
        "n |= 1;",
        "EEPROM.get(0, n);",
        "file.read((char *) &n, 2);",
        "int *p = &n;",
        "Item menu[] = {{&n}};",
        "int &r = n;",
        "load(1, n);",
        "std::cin >> k >> n;"
      })
  void aVariableOrParameterThatMayChangeIsUnknown(String change) {
    String load = "void load(int at, int &value);\n";
    assertThat(strips(load + "int n = 8;\nvoid setup() { " + change + ADD + "}"))
        .isEqualTo("- GRB");
    assertThat(
            strips(
                load
                    + "void go(int n) { while (more()) {"
                    + ADD
                    + change
                    + " } }\nvoid setup() { go(8); }"))
        .isEqualTo("- GRB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k = k >> n;",
        "k = (k + 1) & n;",
        "show(n);",
        "load(n, k);",
        "print(k & mask); print(n);",
        "const int &r = n;"
      })
  void aVariableThatIsOnlyReadIsKnown(String use) {
    assertThat(
            strips(
                "void load(int at, int &value); void show(const int &value);\nint n = 8;\nvoid setup() { "
                    + use
                    + ADD
                    + "}"))
        .isEqualTo("8 GRB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n //= 2",
        "n <<= 1",
        "if (n := read()): pass",
        "with stored() as n: pass",
        "from saved import n",
        "m = n = read()",
        "(m, n) = read()",
        "lamp.n = read()"
      })
  void soIsOneInPython(String change) {
    assertThat(strips("import neopixel\nn = 8\n" + change + "\ns = neopixel.NeoPixel(p, n)\n"))
        .isEqualTo("- GRB");
  }

  @Test
  void everyCallCountsAndItsArgumentTakesTheParametersType() {
    String go = "bool go(uint8_t n) {" + ADD + "}\n";
    assertThat(strips(go + "void setup() { go(300); }")).isEqualTo("44 GRB");
    assertThat(strips(go + "void setup() { go(4); ok = ok & go(read()); }")).isEqualTo("- GRB");
  }

  @Test
  void anotherFunctionsVariableIsNotTheOneFromAMissingHeader() {
    assertThat(strips("void f() { int n = 3; }\nvoid setup() {" + ADD + "}")).isEqualTo("- GRB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      LIMIT(400);                 | PASS
      LIMIT(400); LIMIT(400);     | PASS
      LIMIT(400); LIMIT(9000);    | FAIL
      if (onBattery()) LIMIT(400); | FAIL
      """)
  void aCurrentLimitCountsOnlyIfItAlwaysHolds(String statements, Verdict verdict) {
    String sketch =
        "#define LIMIT(ma) FastLED.setMaxPowerInVoltsAndMilliamps(5, ma)\nconst int n = 60;\nvoid setup() {"
            + ADD
            + statements
            + " }";
    assertThat(supplyVerdict(sketch)).isEqualTo(verdict);
  }

  private static Verdict supplyVerdict(String sketch) {
    Part part = Checks.part("A", "electrical.channel_current=/20/");
    return finding(text(sketch, part, "psu=1"), "controller.psu").verdict();
  }

  @Test
  void aStructCanChangeThroughAPointerOrStartAsACopy() {
    assertThat(
            strips(
                "ws2811_t s = {.channel = {{.count = 9}}};\nvoid parse(ws2811_t *w) { w->channel[0].count = read(); }"))
        .isEqualTo("- RGB");
    assertThat(strips("void f() { led_strip_config_t c = {.max_leds = 3}; c.max_leds += 2; }"))
        .isEqualTo("- GRB");
    assertThat(strips("void f() { led_strip_config_t c = stored(); }")).isEqualTo("- -");
  }

  /** A strip of ten pixels draws about 0.6 A. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      for (int i = 0; i < 2; i++) STRIP(i);                         | FAIL
      for (int i = 0; i < 2; i++) { STRIP(i); if (done()) break; }  | UNKNOWN
      for (int i = 0; i < 2; i++) { if (fitted(i)) { STRIP(i); } }  | UNKNOWN
      for (int i = 0; i < 2; i++) { STRIP(i); i++; }                | UNKNOWN
      for (int i = 0; i < fitted(); i++) STRIP(i);                  | UNKNOWN
      if (left()) STRIP(1); else STRIP(2);                          | UNKNOWN
      if (left()) go(1); else go(2);                                | UNKNOWN
      if (left()) { log(); } go(1); go(2);                          | FAIL
      if (left()) STRIP(1);                                         | PASS
      """)
  void theSupplyIsJudgedOnlyByStripsThatAreSure(String statements, Verdict verdict) {
    String sketch =
        "#define STRIP(pin) keep(new Adafruit_NeoPixel(10, pin))\n"
            + (statements.contains("go(") ? "void go(int p) { STRIP(p); }\n" : "")
            + "void setup() { "
            + statements
            + " }";
    assertThat(supplyVerdict(sketch)).isEqualTo(verdict);
  }
}

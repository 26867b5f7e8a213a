package partproof.part.passive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.part.Category;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Reading;

class PassiveTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CL10A105KB8NNNC | 1 µF 50 V ±10 % X5R 0603
          cl10c120jb8nnnc | 12 pF 50 V ±5 % C0G 0603
          CL05A106MQ5NUNC | 10 µF 6.3 V ±20 % X5R 0402
          CL05C1R5CB5NNNC | 1.5 pF 50 V C0G 0402
          GRM155R71E104KE14D | 100 nF 25 V ±10 % X7R 0402
          GRM1555C1H270JA01D | 27 pF 50 V ±5 % C0G 0402
          GRM31CR61H106KA12L | 10 µF 50 V ±10 % X5R 1206
          CC0603KRX7R9BB104 | 100 nF 50 V ±10 % X7R 0603
          CC0402JRNPO8BN180 | 18 pF 25 V ±5 % C0G 0402
          C2012X5R1A106M | 10 µF 10 V ±20 % X5R 0805
          C2012X5R1A476M125AC | 47 µF 10 V ±20 % X5R 0805
          C0603X5R1A104K030BC | 100 nF 10 V ±10 % X5R 0201
          CGA3E2X7R1H104K080AE | 100 nF 50 V ±10 % X7R 0603
          C0603C104K3RACTU | 100 nF 25 V ±10 % X7R 0603
          C0805C106K3PAC7800 | 10 µF 25 V ±10 % X5R 0805
          C0603C479C5GACTU | 4.7 pF 50 V C0G 0603
          08056D104KAT2A | 100 nF 6.3 V ±10 % X5R 0805
          06035C104KAT2A | 100 nF 50 V ±10 % X7R 0603
          LMK212BJ225MG | 2.2 µF 10 V ±20 % X5R 0805
          HMK212BC7105KGHTE | 1 µF 100 V ±10 % X7S 0805
          0603CG300J500NT | 30 pF 50 V ±5 % C0G 0603
          0402CG101J500NT | 100 pF 50 V ±5 % C0G 0402
          0402B104K160CT | 100 nF 16 V ±10 % X7R 0402
          TCC0603X7R104K500CT | 100 nF 50 V ±10 % X7R 0603
          TAJB107K006RNJ | 100 µF 6.3 V ±10 % tantalum 1210
          T491A105K035AT | 1 µF 35 V ±10 % tantalum 1206
          T491A106K016AT | 10 µF 16 V ±10 % tantalum 1206
          293D106X9016A2TE3 | 10 µF 16 V ±10 % tantalum 1206
          293D106X0010B | 10 µF 10 V ±20 % tantalum 1210
          RC0603FR-0760R4L | 60.4 Ω ±1 % 0603
          RC0402FR-1349K9L | 49.9 kΩ ±1 % 0402
          RC0603JR-070RL | 0 Ω 0603
          RT0603BRD0739RL | 39 Ω ±0.1 % 0603
          RT0603FRE077R5L | 7.5 Ω ±1 % 0603
          0603WAF1803T5E | 180 kΩ ±1 % 0603
          0603WAF330JT5E | 33 Ω ±1 % 0603
          0603WAF220KT5E | 2.2 Ω ±1 % 0603
          0402WGJ0334TCE | 330 kΩ ±5 % 0402
          CRCW060310K0FKEA | 10 kΩ ±1 % 0603
          CRCW06037R50FKEA | 7.5 Ω ±1 % 0603
          CRCW06030000Z0EA | 0 Ω 0603
          ERJ-PA3J103V | 10 kΩ ±5 % 0603
          ERJ-PA3D4703V | 470 kΩ ±0.5 % 0603
          ERJ-3GEY0R00 | 0 Ω 0603
          ERJ-2RKF1002X | 10 kΩ ±1 % 0402
          RMCF1210FT910R | 910 Ω ±1 % 1210
          RMCF0402FT91R0 | 91 Ω ±1 % 0402
          RK73B1ETTP103J | 10 kΩ ±5 % 0402
          RK73H1JTTD1002F | 10 kΩ ±1 % 0603
          CR0402-FX-3012GLF | 30.1 kΩ ±1 % 0402
          CRL0603-JW-R680ELF | 680 mΩ ±5 % 0603
          WR04X1003FTL | 100 kΩ ±1 % 0402
          WR04X4701FTL | 4.7 kΩ ±1 % 0402
          MCR03EZPFX1002 | 10 kΩ ±1 % 0603
          MCR03EZPFX10R0 | 10 Ω ±1 % 0603
          FRC0603F5101TS | 5.1 kΩ ±1 % 0603
          FRC0603J102 TS | 1 kΩ ±5 % 0603
          LQH32CN220K | 22 µH ±10 % 1210
          LQG15HS10NJ02D | 10 nH ±5 % 0402
          LQG15HS2N7S02D | 2.7 nH 0402
          SWPA4030S470MT | 47 µH ±20 %
          SWPA4030S1R0NT | 1 µH ±30 %
          SRN4018-4R7M | 4.7 µH ±20 %
          SRN4018-470M | 47 µH ±20 %
          NR4018T3R3M | 3.3 µH ±20 %
          NR4018T100M | 10 µH ±20 %
          IHLP2525CZER220M11 | 22 µH ±20 %
          IHLP2525CZER6R8M01 | 6.8 µH ±20 %
          XAL4030-332ME | 3.3 µH ±20 %
          XAL5020-161ME | 160 nH ±20 %
          LPS5015-102MRC | 1 µH ±20 %
          FXL0530-4R7-M | 4.7 µH ±20 %
          FTC252010S4R7MBCA | 4.7 µH ±20 %
          """)
  void aMakersNumber(String number, String meaning) {
    assertEquals(Optional.of(meaning), Passive.numbered(number).map(Passive::describe));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C14663", "CL10B104", "BLM18PG471SN1D", "CC2530F256RHAR", "CR2032", ""})
  void noPassivesNumber(String number) {
    assertEquals(Optional.empty(), Passive.numbered(number));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CAPACITOR | 100nF 50V X7R 0603 | 100 nF 50 V X7R 0603
          CAPACITOR | 0603,100nF,25V | 100 nF 25 V 0603
          CAPACITOR | 100nF,25V | 100 nF 25 V
          CAPACITOR | 100nF50V | 100 nF 50 V
          CAPACITOR | 10u/16V | 10 µF 16 V
          CAPACITOR | 4u7 6V3 | 4.7 µF 6.3 V
          CAPACITOR | 0,1µF | 100 nF
          CAPACITOR | .1UF ±10% | 100 nF ±10 %
          CAPACITOR | 1,000pF 1kV NP0 | 1 nF 1000 V C0G
          CAPACITOR | 104 | 100 nF
          CAPACITOR | 104K/50V | 100 nF 50 V
          CAPACITOR | 470 | ''
          CAPACITOR | 0.1 | ''
          CAPACITOR | 贴片电容100nF | 100 nF
          CAPACITOR | CAP CER 10000PF 25V 0603 | 10 nF 25 V 0603
          CAPACITOR | C_0201_0603Metric | 0201
          CAPACITOR | C_0603_1608Metric_Pad1.05x0.95mm | 0603
          CAPACITOR | CAPC0603X33N | 0201
          CAPACITOR | C_0603_0805_combined | ''
          RESISTOR | 4k7 1% | 4.7 kΩ ±1 %
          RESISTOR | R15 | 150 mΩ
          RESISTOR | R0603 | 0603
          RESISTOR | 0R | 0 Ω
          RESISTOR | .25 Ohm | 250 mΩ
          RESISTOR | 1/4W 330 | 330 Ω
          RESISTOR | 47KOHM1/10W1%(0603) | 47 kΩ ±1 % 0603
          RESISTOR | 100mW 10kΩ 75V ±100ppm/℃ ±1% 0603 | 10 kΩ 75 V ±1 % 0603
          RESISTOR | RES-07871 | ''
          RESISTOR | R_Array_Convex_4x0603 | ''
          RESISTOR | ERJ-3EKF1002V | ''
          INDUCTOR | 4.5A 4.7uH 60mΩ | 4.7 µH
          INDUCTOR | 1mH | 1 mH
          INDUCTOR | 600Ω@100MHz | ''
          """)
  void aText(Category category, String text, String meaning) {
    assertEquals(meaning, Passive.described(category, text).describe());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CAPACITOR | 0.1uF | 100n | ''
          CAPACITOR | 100n 50V 5% | 104 16V 10% | ''
          CAPACITOR | 100n 16V | 100n 50V | passive.voltage
          RESISTOR | 10k 5% 0402 | 10k 1% 0603 | passive.tolerance package.name
          RESISTOR | 1.21M | 1.2M | passive.resistance
          RESISTOR | 10k | 103 | ''
          RESISTOR | 1M | 1m | ''
          RESISTOR | 1M | 1mΩ | passive.resistance
          """)
  void whatFallsShort(Category category, String has, String asked, String keys) {
    List<Key> lacking =
        Passive.described(category, has).shortOf(Passive.described(category, asked));
    assertEquals(keys, lacking.stream().map(Key::id).collect(Collectors.joining(" ")));
  }

  @Test
  void aNumberOutranksWordsAndGivesADerivedSheet() {
    Passive passive = Passive.of(Category.RESISTOR, List.of("1k 75V", "use RC0603FR-0710KL"));
    assertEquals("10 kΩ 75 V ±1 % 0603", passive.describe());
    Datasheet sheet = passive.sheet();
    assertEquals(Category.RESISTOR, Category.of(sheet));
    assertTrue(
        sheet.parameters().stream().allMatch(p -> p.reading().method() == Reading.Method.DERIVED));
  }

  @Property(seed = "7", tries = 200)
  void aNumberAndItsWordsAgree(
      @ForAll @IntRange(min = 10, max = 99) int digits, @ForAll @IntRange(max = 6) int zeros) {
    Passive ordered = Passive.numbered("CL10B" + digits + zeros + "KB8NNNC").orElseThrow();
    assertEquals(
        ordered.value(), Passive.described(Category.CAPACITOR, ordered.describe()).value());
  }

  @Property(seed = "7", tries = 2000)
  void noTextIsAnError(
      @ForAll
          @StringLength(max = 12)
          @Chars({'0', '1', '4', '.', ',', 'k', 'R', 'E', 'u', 'F', 'V', '%', ' ', 'm'})
          String text) {
    for (Category category : List.of(Category.RESISTOR, Category.CAPACITOR, Category.INDUCTOR)) {
      assertTrue(Passive.described(category, text).value().orElse(0.0) >= 0);
    }
  }
}

package partproof.part;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackageNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOT25                                            | SOT25       | 5
          SOT-23 (6)                                       | SOT-23-6    | 6
          DBV (SOT-23, 5)                                  | SOT-23-5    | 5
          DBV (6)                                          | SOT-23-6    | 6
          8L SOIC                                          | SOIC-8      | 8
          16 Narrow SO                                     | SO-16       | 16
          10 µMAX                                          | UMAX-10     | 10
          3 Pin SOT-223                                    | SOT-223     | 3
          SOT-223 (4)                                      | SOT-223     | 3
          6-Lead SC70, EIAJ SC-88a, 1.25mm Wide            | SC70-6      | 6
          8-Lead Standard Small Outline Package [SOIC_N]   | SOIC_N-8    | 8
          Plastic Small Outline Transistor (SOT-89), 3-lead| SOT-89      | 3
          DFN2*2-6L(0.75)                                  | DFN2*2-6L   | 6
          V-DFN3020-13 (Type A)                            | V-DFN3020-13| 13
          QFN32 (5*5)                                      | QFN32       | 32
          16 引脚 4mm*4mmQFN16 封装                          | QFN16       | 16
          SOIC8E                                           | SOIC8E      | 8
          SOIC−8 (Pb−Free)                                 | SOIC-8      | 8
          UFQFPN48                                         | UFQFPN48    | 48
          LQFP 7x7                                         | LQFP 7X7    | 0
          Plastic DIP, 8-lead, 14-lead                     | DIP         | 0
          8- and 14-pin SOIC                               | SOIC        | 0
          SOP 150mil                                       | SOP         | 0
          """)
  void aNameGivesItsPins(String text, String name, int pins) {
    PackageName read = PackageName.of(text).orElseThrow();
    assertThat(read.name()).isEqualTo(name);
    assertThat(read.pins()).isEqualTo(pins);
  }

  @ParameterizedTest
  @CsvSource({
    "SOT-23-5, SOT-25, SAME",
    "SOT753, DBV-5, SAME",
    "SOT-23, TO-236AB, SAME",
    "SOT-23-5, SOT-23-6, DIFFERENT",
    "SOT-363, SC-70-6, SAME",
    "SO8, Package_SO:SOIC-8_3.9x4.9mm_P1.27mm, SAME",
    "SOP-8, ESOP8, UNSURE",
    "SOP-8, MSOP-8, DIFFERENT",
    "DO-214AB, SMC, SAME",
    "QFN-32, VQFN-32, UNSURE",
    "QFN-32 (5x5), QFN-32-1EP_4x4mm, DIFFERENT",
    "DFN2020-6, WSON-6 (2 mm x 2 mm), SAME"
  })
  void aliasesAreOnePackage(String one, String other, PackageName.Likeness likeness) {
    assertThat(PackageName.of(one).orElseThrow().likeness(PackageName.of(other).orElseThrow()))
        .isEqualTo(likeness);
  }

  @ParameterizedTest
  @ValueSource(strings = {"so that", "RDSON", "small", "up to 5 V", "Johnson", "SMBus"})
  void otherWordsNameNone(String text) {
    assertThat(PackageName.of(text)).isEmpty();
  }
}

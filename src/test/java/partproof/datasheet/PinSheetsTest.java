package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.part.PackagePins;

class PinSheetsTest {
  @Test
  void eachPackageHasItsOwnPinout() {
    String sheet =
        """
        # EX1234 low dropout regulator

        Ordering information

        Part number|Package
        EX1234M|SOT-23
        EX1234P|SOT-89

        Pin functions

        SOT-23|SOT-89|Name|Function
        1|1|GND|Ground
        2|3|VOUT|Output
        3|2|VIN|Input
        """;
    assertThat(PackagePins.allIn(Sheets.read(sheet)))
        .containsExactly(
            new PackagePins("SOT-23", Map.of("1", "GND", "2", "VOUT", "3", "VIN")),
            new PackagePins("SOT-89", Map.of("1", "GND", "2", "VIN", "3", "VOUT")));
  }

  @Test
  void aTableWithoutNumbersTypesThePinsOfAList() {
    assertThat(
            Sheets.valuesOf(
                """
                1. VIN 2. GND 3. EN

                Pin name|Description
                VIN|Supply
                GND|Ground
                EN|Active low. Do not leave it floating.
                """))
        .contains(Map.entry("pin_type.3", "enable_low"), Map.entry("pin_open.3", "forbidden"));
  }

  @Test
  void aPadWithoutANumberHasATypeAndNoName() {
    assertThat(Sheets.valuesOf("Pin|Name|Function\n1|VDD|Supply\n2|OUT|Output\nEP|VSS|Ground"))
        .containsEntry("pin_type.EP", "ground")
        .doesNotContainKey("pin_name.EP");
  }
}

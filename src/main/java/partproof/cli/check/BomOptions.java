package partproof.cli.check;

import partproof.cli.MapOption;
import partproof.sourcing.bom.BomChoices;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads a BOM. */
final class BomOptions {
  @Mixin private final MapOption columns = new MapOption();

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "The variant to check, if the BOM describes several.")
  private String variant = "";

  BomChoices choices() {
    return new BomChoices(columns.map(), variant.strip());
  }
}

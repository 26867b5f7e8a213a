package partproof.cli.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.check.ReflowChoices;
import partproof.cli.EncodingOption;
import partproof.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What goes through the oven, for a check or a window. */
@Command
final class OvenLoadOptions {
  private final Map<String, String> typed = new HashMap<>();

  @Option(
      names = "--part",
      paramLabel = "PART",
      description = "A part on the board; repeat it for more. " + Subcommand.PART_HELP)
  private List<String> parts = new ArrayList<>();

  @Option(names = "--bom", paramLabel = "FILE", description = "The board's BOM.")
  private @Nullable Path bom;

  @Mixin private final BomOptions ofBom = new BomOptions();

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description = "A saved design, in place of a BOM.")
  void design(String value) {
    typed.put("design", value);
  }

  @Option(
      names = "--paste",
      paramLabel = "NAME",
      description = "A stored solder paste, whose window counts too.")
  void paste(String value) {
    typed.put("paste", value);
  }

  @Option(
      names = "--alloy",
      paramLabel = "ALLOY",
      description = "lead-free or tin-lead. Default: the paste's, else lead-free.")
  void alloy(String value) {
    typed.put("alloy", value);
  }

  ReflowChoices choices(EncodingOption encoding, Map<String, String> more) {
    Map<String, String> all = new HashMap<>(typed);
    all.putAll(ofBom.choices().options());
    all.putAll(more);
    return new ReflowChoices(parts, bom == null ? null : encoding.read(bom), all);
  }
}

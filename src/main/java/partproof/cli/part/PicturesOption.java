package partproof.cli.part;

import java.util.function.Consumer;
import partproof.app.part.Extraction;
import partproof.text.Text;
import picocli.CommandLine.Option;

/** The option of the commands that read datasheets. */
final class PicturesOption {
  @Option(names = "--no-pictures")
  private boolean skipped;

  Extraction extraction(Consumer<String> progress) {
    return new Extraction(
        !skipped,
        (file, page) ->
            progress.accept(Text.of("cli.part:pictures_option.reading_pictures_page", file, page)));
  }
}

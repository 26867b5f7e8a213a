package partproof.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.input.FileList;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.text.Encodings;
import picocli.CommandLine.Option;

/** The option of every command that reads a user's text. */
public final class EncodingOption {
  @Option(names = "--encoding", paramLabel = "NAME")
  private @Nullable String name;

  /** Null if none was named. */
  public @Nullable Charset charset() {
    return Encodings.named(name);
  }

  public InputFile read(Path path) {
    return InputFile.read(path).in(charset());
  }

  /** See {@link FileList#at}. */
  public List<ListedFile> list(List<Path> paths) {
    Charset charset = charset();
    return FileList.at(paths).stream().map(file -> file.in(charset)).toList();
  }
}

package partproof.check;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.input.StreamedFile;
import partproof.input.archive.SourceTree;
import partproof.input.text.TextSource;
import partproof.part.Source;

/** An upload, or a path from a command line, which is not read until the check says how. */
public final class GivenFile implements TextSource {
  private final Supplier<InputFile> read;
  private final @Nullable Path path;
  private final @Nullable Charset encoding;
  private @Nullable InputFile whole;
  private @Nullable StreamedFile streamed;
  private @Nullable SourceTree tree;

  private GivenFile(Supplier<InputFile> read, @Nullable Path path, @Nullable Charset encoding) {
    this.read = read;
    this.path = path;
    this.encoding = encoding;
  }

  public static GivenFile of(InputFile upload) {
    return new GivenFile(() -> upload, null, null);
  }

  /** With no encoding, it is detected. */
  public static GivenFile at(Path path, @Nullable Charset encoding) {
    return new GivenFile(() -> InputFile.read(path).in(encoding), path, encoding);
  }

  public InputFile whole() {
    if (whole == null) {
      whole = read.get();
    }
    return whole;
  }

  /** For a file that may be too large to hold. */
  public StreamedFile streamed() {
    if (streamed == null) {
      streamed =
          path != null && Files.isRegularFile(path)
              ? StreamedFile.at(path, encoding)
              : StreamedFile.of(whole());
    }
    return streamed;
  }

  /** With the files that it may include. */
  public SourceTree tree() {
    if (tree == null) {
      tree = path == null ? SourceTree.of(whole()) : SourceTree.at(path, encoding);
    }
    return tree;
  }

  /** For an input that may be a folder, which the check opens in its own way. */
  public <T> T opened(BiFunction<Path, @Nullable Charset, T> onDisk, Function<InputFile, T> sent) {
    return path == null ? sent.apply(whole()) : onDisk.apply(path, encoding);
  }

  @Override
  public String name() {
    return path == null ? whole().name() : String.valueOf(path.getFileName());
  }

  @Override
  public String encodingUsed() {
    if (tree != null) {
      return tree.encodingUsed();
    }
    TextSource opened = streamed != null ? streamed : whole;
    return opened == null ? "" : opened.encodingUsed();
  }

  /** The name and checksum of each file that the check read. */
  Stream<Source> sources() {
    if (path != null && Files.isDirectory(path)) {
      return Stream.empty();
    }
    if (tree == null && whole == null) {
      StreamedFile file = streamed();
      return Stream.of(new Source(file.name(), file.sha256()));
    }
    return (tree == null ? List.of(whole()) : tree.inputs())
        .stream().map(file -> new Source(file.name(), file.sha256()));
  }
}

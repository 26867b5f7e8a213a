package partproof.input.picture;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import partproof.input.CacheFolder;
import partproof.text.Text;

/**
 * Unpacks ONNX Runtime's native library once, into the cache folder. Left alone, it unpacks itself
 * at each start, and leaves a temporary folder behind.
 */
final class NativeLibrary {
  private static final String SETTING = "onnxruntime.native.path";

  private NativeLibrary() {}

  static synchronized void unpack() throws IOException {
    if (System.getProperty(SETTING) != null) {
      return;
    }
    URLConnection runtime = packed("onnxruntime");
    Optional<Path> cache = CacheFolder.find();
    // The size tells one release's library from another's.
    Path folder =
        cache.isPresent()
            ? Files.createDirectories(
                cache.get().resolve("onnxruntime-" + runtime.getContentLengthLong()))
            : Files.createTempDirectory("partproof-");
    if (cache.isEmpty()) {
      folder.toFile().deleteOnExit();
    }
    for (String name : List.of("onnxruntime", "onnxruntime4j_jni")) {
      Path file = folder.resolve(System.mapLibraryName(name));
      if (cache.isEmpty()) {
        file.toFile().deleteOnExit();
      }
      copy(packed(name), file);
    }
    System.setProperty(SETTING, folder.toString());
  }

  private static URLConnection packed(String name) throws IOException {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String platform =
        (system.startsWith("mac") ? "osx" : system.startsWith("windows") ? "win" : system)
            + "-"
            + System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x64");
    URL library =
        NativeLibrary.class.getResource(
            "/ai/onnxruntime/native/" + platform + "/" + System.mapLibraryName(name));
    if (library == null) {
      throw new IOException(Text.of("input.picture:native_library.there_none", platform));
    }
    return library.openConnection();
  }

  /** Another Partproof may be starting, so the file appears whole or not at all. */
  private static void copy(URLConnection packed, Path file) throws IOException {
    if (Files.exists(file) && Files.size(file) == packed.getContentLengthLong()) {
      return;
    }
    Path part = Files.createTempFile(file.getParent(), "part", null);
    try (InputStream in = packed.getInputStream()) {
      Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}

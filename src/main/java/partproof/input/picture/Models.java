package partproof.input.picture;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** PaddleOCR's PP-OCRv4 detector and recogniser, on ONNX Runtime. They load at their first use. */
final class Models {
  /** The recogniser takes lines of this height, and gives a guess for each step along them. */
  static final int LINE_PIXELS = 48;

  static final int STEP_PIXELS = 8;

  /** The detector takes pictures whose sides are multiples of this. */
  static final int TILE_PIXELS = 32;

  private static final Model DETECTOR =
      new Model(
          "ch_PP-OCRv4_det_infer.onnx", Math.min(4, Runtime.getRuntime().availableProcessors()));

  /** Lines are read side by side, which wastes less than threads within one. */
  private static final Model RECOGNISER = new Model("ch_PP-OCRv4_rec_infer.onnx", 1);

  private static final List<String> ALPHABET =
      ("\n"
              + new String(resource("ppocr_keys_v1.txt"), StandardCharsets.UTF_8).stripTrailing()
              + "\n ")
          .lines()
          .toList();

  /**
   * @param text the likeliest character, which is empty between two characters
   * @param space how likely a space is
   */
  record Step(String text, float confidence, float space) {}

  private Models() {}

  /** For each pixel, black if it is surely in the middle of a line of text. */
  static Raster textMap(Raster picture) {
    return new Raster(picture.width(), picture.height(), detect(picture));
  }

  /** One picture at a time, which bounds memory. The recogniser loads meanwhile. */
  private static synchronized byte[] detect(Raster picture) {
    DETECTOR.session();
    CompletableFuture<?> loading =
        CompletableFuture.runAsync(RECOGNISER::session).exceptionally(toldAtFirstUse -> null);
    float[] chances = DETECTOR.run(picture);
    loading.join();
    byte[] shades = new byte[chances.length];
    for (int i = 0; i < shades.length; i++) {
      shades[i] = (byte) (Raster.WHITE * (1 - chances[i]));
    }
    return shades;
  }

  static List<Step> steps(Raster line) {
    float[] chances = RECOGNISER.run(line);
    int size = ALPHABET.size();
    List<Step> steps = new ArrayList<>();
    for (int from = 0; from < chances.length; from += size) {
      int best = from;
      for (int i = from + 1; i < from + size && chances[best] <= 0.5; i++) {
        best = chances[i] > chances[best] ? i : best;
      }
      steps.add(new Step(ALPHABET.get(best - from), chances[best], chances[from + size - 1]));
    }
    return steps;
  }

  private static byte[] resource(String name) {
    try (InputStream in = Models.class.getResourceAsStream("/models/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Model {
    private final String name;
    private final int threads;
    private @Nullable OrtSession session;

    Model(String name, int threads) {
      this.threads = threads;
      this.name = name;
    }

    float[] run(Raster picture) {
      byte[] shades = picture.pixels();
      float[] plane = new float[shades.length];
      for (int i = 0; i < shades.length; i++) {
        plane[i] = (shades[i] & 255) / 127.5f - 1;
      }
      FloatBuffer colours =
          FloatBuffer.allocate(3 * plane.length).put(plane).put(plane).put(plane).rewind();
      long[] shape = {1, 3, picture.height(), picture.width()};
      OrtSession loaded = session();
      try (OnnxTensor input =
              OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), colours, shape);
          OrtSession.Result result = loaded.run(Map.of("x", input))) {
        return ((OnnxTensor) result.get(0)).getFloatBuffer().array();
      } catch (OrtException e) {
        throw new IllegalStateException(e);
      }
    }

    synchronized OrtSession session() {
      if (session == null) {
        try {
          NativeLibrary.unpack();
          OrtEnvironment environment =
              OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
          environment.setTelemetry(false);
          try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(threads);
            options.addConfigEntry("session.intra_op.allow_spinning", "0");
            // Pictures differ in size, and a pool would keep the memory of the largest.
            options.setMemoryPatternOptimization(false);
            options.setCPUArenaAllocator(equals(RECOGNISER));
            session = environment.createSession(resource(name), options);
          }
        } catch (IOException | OrtException | RuntimeException | LinkageError e) {
          throw new NoEngineException(e);
        }
      }
      return session;
    }
  }
}

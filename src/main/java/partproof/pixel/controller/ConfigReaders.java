package partproof.pixel.controller;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.input.text.JsonFile;
import partproof.pixel.controller.esphome.EsphomeReader;
import partproof.pixel.controller.klipper.KlipperReader;
import partproof.pixel.controller.python.PythonReader;
import partproof.pixel.controller.qmk.QmkReader;
import partproof.pixel.controller.sketch.SketchReader;
import partproof.pixel.controller.wled.WledConfigReader;
import partproof.pixel.controller.zephyr.ZephyrReader;

/** Finds the configuration among the files, and the reader for it. */
public final class ConfigReaders {
  private static final int MAX_OUTPUTS = 256;
  private static final List<ConfigReader> ALL =
      List.of(
          new WledConfigReader(),
          new QmkReader(),
          new KlipperReader(),
          new EsphomeReader(),
          new ZephyrReader(),
          new PythonReader(),
          new SketchReader());

  private ConfigReaders() {}

  public static Config read(SourceTree tree, ControllerOptions options) {
    String main = options.text("main");
    List<String> starts =
        tree.starts().stream()
            .filter(path -> main.isEmpty() || ("/" + path).endsWith("/" + main))
            .toList();
    Config config =
        starts.size() == 1
            ? readOne(tree, tree.open(starts.get(0)), options)
            : readSeveral(tree, starts, options);
    requireFew(config.outputs());
    return config;
  }

  /** A reader that searches the source again for each output asks before it begins. */
  public static void requireFew(Collection<?> outputs) {
    if (outputs.size() > MAX_OUTPUTS) {
      throw BadInputException.overLimit("the configuration", MAX_OUTPUTS, "outputs");
    }
  }

  private static Config readOne(SourceTree tree, Source source, ControllerOptions options) {
    String text = FileKind.of(source.file()) == FileKind.TEXT ? source.text() : "";
    ConfigReader reader =
        readerOf(text)
            .orElseThrow(
                () -> {
                  if (text.stripLeading().startsWith("{")) {
                    JsonFile.read(source.file()); // Throws if the cause is that it is cut off.
                  }
                  return unknown(source.file().name() + " is not a controller's configuration");
                });
    return reader.read(tree, source, options);
  }

  private static Config readSeveral(
      SourceTree tree, List<String> paths, ControllerOptions options) {
    Map<String, Config> configs = new LinkedHashMap<>();
    for (String path : paths) {
      if (path.matches("(?i).*\\.(?:ino|pde|[ch](?:pp)?|cc|py|json|ya?ml|cfg|overlay|dtsi?|keymap)")
          && !tree.wasIncluded(path)) {
        Source source = tree.open(path);
        readerOf(source.text())
            .ifPresent(reader -> configs.put(path, reader.read(tree, source, options)));
      }
    }
    if (configs.isEmpty()) {
      throw unknown("none of the files is a controller's configuration");
    }
    List<String> driving =
        configs.keySet().stream()
            .filter(path -> !Objects.requireNonNull(configs.get(path)).outputs().isEmpty())
            .toList();
    // Files that name each other, as a sketch's tabs do, give one configuration twice.
    List<String> roots = driving.stream().filter(path -> !tree.wasIncluded(path)).toList();
    if (roots.size() > 1) {
      throw new BadInputException(
          "several files drive LEDs: " + String.join(", ", roots) + "; name one with --main");
    }
    String chosen =
        Stream.of(roots, driving, configs.keySet())
            .flatMap(Collection::stream)
            .findFirst()
            .orElseThrow();
    return Objects.requireNonNull(configs.get(chosen));
  }

  private static Optional<ConfigReader> readerOf(String text) {
    return ALL.stream().filter(reader -> reader.recognises(text)).findFirst();
  }

  private static BadInputException unknown(String what) {
    return new BadInputException(
        what
            + ". These are read: "
            + ALL.stream().map(ConfigReader::kind).collect(Collectors.joining("; ")));
  }
}

package partproof.pixel.controller.read;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.input.text.JsonFile;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.esphome.EsphomeReader;
import partproof.pixel.controller.klipper.KlipperReader;
import partproof.pixel.controller.python.PythonReader;
import partproof.pixel.controller.qmk.QmkReader;
import partproof.pixel.controller.sketch.SketchReader;
import partproof.pixel.controller.wled.WledConfigReader;
import partproof.pixel.controller.zephyr.ZephyrReader;
import partproof.text.Message;
import partproof.text.Text;

/** Finds the configuration among the files, and the reader for it. */
public final class ConfigReaders {
  /** The ends of the names of files that may be a configuration. */
  public static final Pattern SOURCE =
      Pattern.compile("(?i)\\.(?:ino|pde|[ch](?:pp)?|cc|py|json|ya?ml|cfg|overlay|dtsi?|keymap)$");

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

  /** Whether the file is a configuration that has an output. */
  public static boolean drivesLeds(SourceTree tree, Source source, ControllerOptions options) {
    return readerOf(source.text())
        .filter(reader -> !reader.read(tree, source, options).outputs().isEmpty())
        .isPresent();
  }

  /** A reader that searches the source once for each output calls this first, to bound its work. */
  public static void requireFew(Collection<?> outputs) {
    if (outputs.size() > MAX_OUTPUTS) {
      throw BadInputException.overLimit(
          Text.of("controller.read:config_readers.configuration"),
          MAX_OUTPUTS,
          Text.of("controller.read:config_readers.outputs"));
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
                  return unknown(
                      Message.of(
                          "controller.read:config_readers.not_controller_configuration",
                          source.file().name()));
                });
    return reader.read(tree, source, options);
  }

  private static Config readSeveral(
      SourceTree tree, List<String> paths, ControllerOptions options) {
    Map<String, Config> configs = new LinkedHashMap<>();
    for (String path : paths) {
      if (SOURCE.matcher(path).find() && !tree.wasIncluded(path)) {
        Source source = tree.open(path);
        readerOf(source.text())
            .ifPresent(reader -> configs.put(path, reader.read(tree, source, options)));
      }
    }
    if (configs.isEmpty()) {
      throw unknown(
          Message.of("controller.read:config_readers.none_files_controller_configuration"));
    }
    List<String> driving =
        configs.keySet().stream()
            .filter(path -> !Objects.requireNonNull(configs.get(path)).outputs().isEmpty())
            .toList();
    // Files that name each other, as a sketch's tabs do, give one configuration twice.
    List<String> roots = driving.stream().filter(path -> !tree.wasIncluded(path)).toList();
    if (roots.size() > 1) {
      throw new BadInputException(
          Text.of("controller.read:config_readers.several_files_drive_leds", roots));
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

  private static BadInputException unknown(Message what) {
    return new BadInputException(
        Text.of(
            "controller.read:config_readers.these_read",
            what,
            Message.clauses(ALL.stream().map(ConfigReader::kind).toList())));
  }
}

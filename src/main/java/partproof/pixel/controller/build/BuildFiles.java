package partproof.pixel.controller.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;

/** What a project's build files, beside a sketch or one folder up, say of the chip and macros. */
public final class BuildFiles {
  private static final int MAX_TARGETS = 8;
  private static final int MAX_ENVIRONMENTS = 200;
  private static final Pattern FLAG =
      Pattern.compile("(?<![\\w-])-D\\s*([A-Za-z_]\\w*(?:=[^\\s'\"]*)?)");
  private static final Pattern PIN =
      Pattern.compile(
          "\\b(FastLED|NeoPixelBus|Adafruit NeoPixel) ?@ ?=? ?(\\d{1,4}(?:\\.\\d{1,4}){2})(?![^\\s,])");
  private static final Pattern KCONFIG = Pattern.compile("(?m)^(CONFIG_\\w+)=(y|\\d\\w*)\\s*$");
  private static final Map<String, String> CHIPS =
      Map.of(
          "atmelavr", "avr",
          "espressif8266", "esp8266",
          "espressif32", "esp32",
          "raspberrypi", "rp2040",
          "nordicnrf52", "nrf52",
          "atmelsam", "arm",
          "ststm32", "arm");

  /**
   * One way in which the project is built.
   *
   * @param chip the start of its name; empty for any
   * @param defines each as it would follow {@code #define}
   * @param missing the build files that were not found, which may define any other macro
   */
  public record Target(String chip, List<String> defines, List<String> missing) {
    Target(String chip, List<String> defines) {
      this(chip, defines, List.of());
    }
  }

  private BuildFiles() {}

  /** Never empty. What the user defines outranks the files. */
  public static List<Target> targets(SourceTree tree, Source source, ControllerOptions options) {
    List<String> configured =
        KCONFIG
            .matcher(
                find(tree, source, "sdkconfig", "sdkconfig.defaults").map(Source::text).orElse(""))
            .results()
            .map(at -> at.group(1) + " " + at.group(2).replaceFirst("^y$", "1"))
            .toList();
    PlatformioIni ini = new PlatformioIni();
    List<String> missing =
        find(tree, source, "platformio.ini").map(main -> read(tree, main, ini)).orElse(List.of());
    List<Target> targets = new ArrayList<>(environments(ini));
    if (!missing.isEmpty()) {
      targets.add(new Target("", List.of(), missing));
    }
    return (targets.isEmpty() ? List.of(new Target("", List.of())) : targets)
        .stream()
            .map(
                target ->
                    new Target(
                        target.chip,
                        Stream.of(configured, target.defines, options.defines())
                            .flatMap(List::stream)
                            .toList(),
                        target.missing))
            .toList();
  }

  /** The libraries that every environment's {@code lib_deps} pins to one exact version. */
  public static Map<String, String> pinned(SourceTree tree, Source source) {
    PlatformioIni ini = new PlatformioIni();
    boolean whole =
        find(tree, source, "platformio.ini")
            .filter(main -> read(tree, main, ini).isEmpty())
            .isPresent();
    List<Map<String, String>> each =
        built(ini)
            .map(
                name ->
                    PIN.matcher(ini.value(name, "lib_deps"))
                        .results()
                        .collect(
                            Collectors.toMap(at -> at.group(1), at -> at.group(2), (a, b) -> b)))
            .distinct()
            .toList();
    return whole && each.size() == 1 ? each.get(0) : Map.of();
  }

  /** From {@code NAME} or {@code NAME=VALUE}. */
  public static String definition(String flag) {
    return flag.contains("=") ? flag.replaceFirst("=", " ") : flag + " 1";
  }

  /** Adds the file and its {@code extra_configs}, and gives those that were not found. */
  private static List<String> read(SourceTree tree, Source main, PlatformioIni ini) {
    ini.add(main.text());
    List<String> missing = new ArrayList<>();
    Set<String> added = new HashSet<>(Set.of(main.path()));
    for (String pattern : ini.list("platformio", "extra_configs").stream().distinct().toList()) {
      List<Source> files =
          matching(tree, main, pattern).flatMap(name -> tree.include(main, name).stream()).toList();
      files.stream().filter(file -> added.add(file.path())).forEach(file -> ini.add(file.text()));
      if (files.isEmpty()) {
        missing.add(pattern);
      }
    }
    return missing;
  }

  /** The file's name may hold one star. */
  private static Stream<String> matching(SourceTree tree, Source main, String pattern) {
    int star = pattern.indexOf('*');
    String folder = pattern.substring(0, pattern.lastIndexOf('/') + 1);
    return star < folder.length()
        ? Stream.of(pattern)
        : tree.in(main, folder).stream()
            .map(name -> folder + name)
            .filter(path -> path.startsWith(pattern.substring(0, star)))
            .filter(path -> path.substring(star).endsWith(pattern.substring(star + 1)))
            .limit(MAX_ENVIRONMENTS);
  }

  private static Optional<Source> find(SourceTree tree, Source source, String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.of(name, "../" + name))
        .flatMap(path -> tree.include(source, path).stream())
        .findFirst();
  }

  /** An environment for the computer itself, as unit tests use, drives no strip. */
  private static Stream<String> built(PlatformioIni ini) {
    List<String> chosen = ini.list("platformio", "default_envs");
    return ini.sections().stream()
        .filter(name -> name.startsWith("env:"))
        .filter(name -> chosen.isEmpty() || chosen.contains(name.substring("env:".length())))
        .limit(MAX_ENVIRONMENTS)
        .filter(name -> !ini.value(name, "platform").contains("native"));
  }

  private static List<Target> environments(PlatformioIni ini) {
    List<Target> targets = built(ini).map(name -> target(ini, name)).distinct().toList();
    return targets.size() > MAX_TARGETS ? extremes(targets) : targets;
  }

  /**
   * Two builds that stand in for too many: one with the macros that all share, and one that adds
   * every other macro with an unknown value.
   */
  private static List<Target> extremes(List<Target> targets) {
    Set<String> common = new LinkedHashSet<>(targets.get(0).defines);
    targets.forEach(target -> common.retainAll(new HashSet<>(target.defines)));
    Stream<String> disputed =
        targets.stream()
            .flatMap(target -> target.defines.stream())
            .filter(define -> !common.contains(define))
            .map(define -> define.replaceFirst(" .*", " ?"))
            .distinct();
    return List.of(
        new Target("", List.copyOf(common)),
        new Target("", Stream.concat(common.stream(), disputed).toList()));
  }

  private static Target target(PlatformioIni ini, String environment) {
    String platform = ini.value(environment, "platform");
    List<String> removed = defines(ini.value(environment, "build_unflags"));
    return new Target(
        CHIPS.keySet().stream().filter(platform::contains).findFirst().map(CHIPS::get).orElse(""),
        Stream.of("build_flags", "build_src_flags")
            .flatMap(key -> defines(ini.value(environment, key)).stream())
            .filter(define -> !removed.contains(define))
            .toList());
  }

  private static List<String> defines(String flags) {
    return FLAG.matcher(flags).results().map(at -> definition(at.group(1))).toList();
  }
}

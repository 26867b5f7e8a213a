package partproof.pixel.controller.klipper;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.text.Message;
import partproof.text.Text;

/** Klipper's {@code [neopixel NAME]} sections. */
public final class KlipperReader implements ConfigReader {
  private static final String LIBRARY = "Klipper";
  private static final Pattern KNOWN_SECTION =
      Pattern.compile(
          "(?m)^\\[(?:neopixel[ \\]]|dotstar |printer]|mcu\\b|include |gcode_macro |stepper_)");
  private static final Pattern SECTION = Pattern.compile("\\[(\\w++) *+([^\\]]*+)]\\s*");
  private static final Pattern SETTING = Pattern.compile("(\\w+)\\s*[:=](.*)");
  private static final int MAX_FILES = 300;

  /** {@code MAX_MCU_SIZE} in klippy/extras/neopixel.py. */
  private static final int MOST_BYTES = 500;

  private record Section(boolean clocked, String file, int line, Map<String, String> settings) {}

  @Override
  public Message kind() {
    return Message.of("controller.klipper:klipper_reader.klipper_printer_cfg");
  }

  @Override
  public boolean recognises(String text) {
    return KNOWN_SECTION.matcher(text).find();
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    Map<String, Section> sections = new LinkedHashMap<>();
    Set<String> missing = new LinkedHashSet<>();
    collect(tree, source, sections, missing, new HashSet<>());
    List<Candidate> candidates =
        Timings.of(LIBRARY, "neopixel", List.of(""), options.libraryVersion());
    return new Config(
            "klipper",
            sections.values().stream()
                .filter(section -> !section.clocked)
                .map(section -> output(section, candidates))
                .toList(),
            missing)
        .clockedIf(sections.values().stream().anyMatch(Section::clocked));
  }

  /** A repeated section is merged, and an indented line continues the setting above it. */
  private static void collect(
      SourceTree tree,
      Source source,
      Map<String, Section> sections,
      Set<String> missing,
      Set<String> seen) {
    if (!seen.add(source.path()) || seen.size() > MAX_FILES) {
      return;
    }
    Map<String, String> settings = new HashMap<>();
    String key = "";
    int number = 0;
    int keyIndent = Integer.MAX_VALUE;
    for (String whole : source.text().lines().toList()) {
      String line = whole.replaceFirst("[#;].*", "");
      int indent = line.length() - line.stripLeading().length();
      String unindented = indent > keyIndent ? line : line.stripLeading();
      Matcher section = SECTION.matcher(unindented);
      Matcher setting = SETTING.matcher(unindented);
      Section fresh =
          new Section(
              unindented.startsWith("[dotstar"), source.file().name(), ++number, new HashMap<>());
      if (section.matches()) {
        keyIndent = Integer.MAX_VALUE;
        String name = section.group(2).strip();
        settings =
            section.group(1).matches("neopixel|dotstar")
                ? sections.computeIfAbsent(section.group(1) + " " + name, n -> fresh).settings
                : fresh.settings;
        if (section.group(1).equals("include")) {
          List<Source> files = included(tree, source, name);
          files.forEach(file -> collect(tree, file, sections, missing, seen));
          missing.addAll(files.isEmpty() ? Set.of(name) : Set.of());
        }
      } else if (setting.matches()) {
        keyIndent = indent;
        key = setting.group(1).toLowerCase(Locale.ROOT);
        settings.put(key, setting.group(2).strip());
      } else if (!line.isBlank()) {
        settings.merge(key, line.strip(), String::concat);
      }
    }
  }

  private static List<Source> included(SourceTree tree, Source from, String name) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    String glob =
        Stream.of(name.substring(folder.length()).split("\\*", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    Stream<String> names =
        name.contains("*")
            ? tree.in(from, folder).stream().filter(file -> file.matches(glob)).map(folder::concat)
            : Stream.of(name);
    return names.flatMap(file -> tree.include(from, file).stream()).toList();
  }

  private static Output output(Section section, List<Candidate> candidates) {

    String count = section.settings.getOrDefault("chain_count", "1");
    if (!count.matches("[1-9]\\d{0,5}")) {
      throw new BadInputException(
          Text.of(
              "controller.klipper:klipper_reader.line_chain_count_must",
              section.file,
              section.line,
              count));
    }
    List<String> orders =
        List.of(section.settings.getOrDefault("color_order", "GRB").replace(" ", "").split(",", 0));
    if (orders.isEmpty()
        || orders.stream().anyMatch(order -> PixelRun.of(order).order() == null)
        || (orders.size() > 1 && orders.size() != Integer.parseInt(count))) {
      throw new BadInputException(
          Text.of(
              "controller.klipper:klipper_reader.line_color_order_must",
              section.file,
              section.line));
    }
    boolean mixed = orders.stream().distinct().count() > 1;
    List<PixelRun> runs =
        orders.stream()
            .distinct()
            .map(
                order ->
                    new PixelRun(
                        PixelRun.of(order).order(),
                        order.length() * 8,
                        mixed
                            ? Message.of(
                                "controller.klipper:klipper_reader.pixel",
                                orders.indexOf(order) + 1)
                            : Message.NONE,
                        IntStream.range(0, mixed ? orders.size() : 0)
                            .filter(place -> orders.get(place).equals(order))
                            .collect(BitSet::new, BitSet::set, BitSet::or)))
            .toList();
    int bytes = String.join("", orders).length() * (Integer.parseInt(count) / orders.size());
    return Output.of(Optional.empty(), PixelRun.UNKNOWN, candidates, KlipperAdvice::new)
        .sending(Integer.valueOf(count), runs, candidates)
        .onPin(section.settings.getOrDefault("pin", "").replaceFirst(".*:\\s*", ""))
        .refusedBy(
            Refusal.when(
                bytes > MOST_BYTES,
                Message.of(
                    "controller.klipper:klipper_reader.klipper_halts_chain_over",
                    MOST_BYTES,
                    bytes),
                Message.of("controller.klipper:klipper_reader.split_over_several_pins")))
        .at(section.file, section.line);
  }
}

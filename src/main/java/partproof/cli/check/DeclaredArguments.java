package partproof.cli.check;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.check.GivenFile;
import partproof.check.Input;
import partproof.check.Option;
import partproof.check.Request;
import partproof.cli.Terminal;
import partproof.input.text.Encodings;
import partproof.text.Message;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declared inputs and options as a command's arguments. */
final class DeclaredArguments {
  private final Map<String, ArgSpec> files = new LinkedHashMap<>();
  private final Map<Option, OptionSpec> options = new LinkedHashMap<>();

  DeclaredArguments(List<Input> inputs, List<Option> declared) {
    inputs.forEach(input -> files.put(input.name(), argument(input)));
    declared.forEach(option -> options.put(option, argument(option)));
  }

  void addTo(CommandSpec command) {
    files.values().forEach(command::add);
    options.values().forEach(command::add);
  }

  /** What was typed. See {@link Request} for the rest. */
  Request request(boolean drawn, Terminal terminal) {
    Charset encoding =
        Encodings.named(
            Optional.ofNullable(options.get(Option.ENCODING))
                .map(OptionSpec::<String>getValue)
                .orElse(null));
    Map<String, GivenFile> given = new LinkedHashMap<>();
    files.forEach(
        (name, argument) ->
            Optional.ofNullable(argument.<Path>getValue())
                .ifPresent(path -> given.put(name, GivenFile.at(path, encoding))));
    Map<Option, List<String>> values = new HashMap<>();
    options.forEach((option, argument) -> values.put(option, argument.stringValues()));
    return new Request(
        given,
        values,
        Partproof.osUser(),
        true,
        drawn,
        note -> terminal.note(note.text()),
        new FileMeter(terminal));
  }

  /** Picocli takes each text of the help for a format. */
  static String help(Message message) {
    return message.text().replace("%", "%%").replace("\n", "%n");
  }

  private static ArgSpec argument(Input input) {
    String help = help(Message.of(input.help()));
    String label = input.folder() ? "FOLDER|ZIP" : "FILE";
    boolean required = input.need() == Input.Need.REQUIRED;
    return input.isMain()
        ? PositionalParamSpec.builder()
            .index("0")
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(Path.class)
            .paramLabel(label)
            .description(help)
            .build()
        : OptionSpec.builder("--" + input.name())
            .type(Path.class)
            .paramLabel(label)
            .description(help)
            .build();
  }

  private static OptionSpec argument(Option option) {
    Class<?> single = option.kind() == Option.Kind.FLAG ? boolean.class : String.class;
    return OptionSpec.builder("--" + option.name())
        .type(option.repeats() == null ? single : String[].class)
        .paramLabel(option.placeholder())
        .description(help(Message.of(option.help())))
        .build();
  }
}

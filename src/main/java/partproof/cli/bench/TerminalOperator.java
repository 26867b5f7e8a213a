package partproof.cli.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.cli.Terminal;
import partproof.pixel.bench.Operator;
import partproof.text.Text;

/** The person at the terminal. Progress and questions go to standard error. */
public final class TerminalOperator implements Operator {
  private final Terminal terminal;
  private final @Nullable BufferedReader keyboard;
  private String stage = "";

  /** {@code keyboard} is null where nobody could answer, so that a script never hangs. */
  public TerminalOperator(Terminal terminal, @Nullable BufferedReader keyboard) {
    this.terminal = terminal;
    this.keyboard = keyboard;
  }

  /** Java cannot tell whether standard input and error are a terminal, so the launcher says. */
  static TerminalOperator at(Terminal terminal) {
    return new TerminalOperator(
        terminal,
        Boolean.getBoolean("partproof.keyboard")
            ? new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            : null);
  }

  @Override
  public void progress(String now, int done, int total) {
    if (Boolean.getBoolean("partproof.terminal")) {
      terminal.status(
          total > 1 ? Text.of("cli.bench:terminal_operator.progress", now, done, total) : now);
    } else if (!now.equals(stage)) {
      terminal.note(now);
    }
    stage = now;
  }

  @Override
  public Optional<String> ask(String question, List<String> choices) {
    if (keyboard == null) {
      return Optional.empty();
    }
    terminal.note(question);
    while (true) {
      terminal.note(Text.of("cli.bench:terminal_operator.type_first_letters_do", choices));
      String typed;
      try {
        typed =
            Objects.requireNonNullElse(keyboard.readLine(), "skip")
                .strip()
                .toLowerCase(Locale.ROOT);
      } catch (IOException e) {
        return Optional.empty();
      }
      List<String> meant =
          choices.stream()
              .filter(choice -> choice.toLowerCase(Locale.ROOT).startsWith(typed))
              .toList();
      if (typed.equals("skip")) {
        return Optional.empty();
      } else if (choices.contains(typed)) {
        return Optional.of(typed);
      } else if (meant.size() == 1 && !typed.isEmpty()) {
        return Optional.of(meant.get(0));
      }
    }
  }
}

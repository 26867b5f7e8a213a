package partproof.cli.account;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import partproof.cli.Terminal;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Reads a password. It is never an argument, which other users and the shell's history see. */
public final class PasswordPrompt {
  private PasswordPrompt() {}

  /** Twice and unseen at a terminal; otherwise the first line of standard input. */
  static String read(String user, Terminal terminal) {
    return read(user, terminal, true);
  }

  /** As {@link #read}, but once, for a password that the user already has. */
  public static String current(String user, Terminal terminal) {
    return read(user, terminal, false);
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  private static String read(String user, Terminal terminal, boolean twice) {
    Console console = System.console();
    if (console == null) {
      terminal.note(Text.of("cli.account:password_prompt.reading_password_from_standard"));
      return firstLine();
    }
    char[] first =
        console.readPassword(
            "%s ", Text.of("cli.account:password_prompt.password", Terminal.printable(user)));
    if (first == null) {
      throw new BadInputException(Text.of("cli.account:password_prompt.no_password_typed"));
    }
    if (twice
        && !Arrays.equals(
            first, console.readPassword("%s ", Text.of("cli.account:password_prompt.again")))) {
      throw new BadInputException(Text.of("cli.account:password_prompt.two_passwords_differ"));
    }
    return new String(first);
  }

  private static String firstLine() {
    try {
      String line =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
      if (line == null) {
        throw new BadInputException(Text.of("cli.account:password_prompt.standard_input_holds_no"));
      }
      // Windows tools start their output with a byte order mark.
      return line.replaceFirst("^\\x{FEFF}", "");
    } catch (IOException e) {
      throw new BadInputException(
          Text.of("cli.account:password_prompt.standard_input_cannot_read", e.getMessage()), e);
    }
  }
}

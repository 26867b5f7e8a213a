package partproof.cli.account;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import partproof.cli.Terminal;
import partproof.input.BadInputException;

/** Reads a new password. It is never an argument, which other users and the shell's history see. */
final class PasswordPrompt {
  private PasswordPrompt() {}

  /** Twice and unseen at a terminal; otherwise the first line of standard input. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  static String read(String user, Terminal terminal) {
    Console console = System.console();
    if (console == null) {
      terminal.note("Reading the password from standard input.");
      return firstLine();
    }
    char[] first = console.readPassword("Password for %s: ", Terminal.printable(user));
    if (first == null) {
      throw new BadInputException("no password was typed");
    }
    if (!Arrays.equals(first, console.readPassword("Again: "))) {
      throw new BadInputException("the two passwords differ");
    }
    return new String(first);
  }

  private static String firstLine() {
    try {
      String line =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
      if (line == null) {
        throw new BadInputException("standard input holds no password");
      }
      // Windows tools start their output with a byte order mark.
      return line.replaceFirst("^\\x{FEFF}", "");
    } catch (IOException e) {
      throw new BadInputException("standard input cannot be read: " + e.getMessage(), e);
    }
  }
}

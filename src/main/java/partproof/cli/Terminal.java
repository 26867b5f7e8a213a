package partproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import partproof.render.Table;
import partproof.render.TextWriter;

/** All output passes through here, so that no file can send escape codes to the terminal. */
public final class Terminal {
  /** Control characters, line separators, and the marks that reverse the direction of text. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private final PrintWriter out;
  private final PrintWriter err;
  private String status = "";

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** One line on standard output. */
  public synchronized void line(String text) {
    status("");
    out.println(printable(text));
  }

  public void print(Table table) {
    TextWriter.write(table, this::line);
  }

  /** One line of JSON on standard output. */
  public synchronized void json(JsonNode json) {
    status("");
    out.println(escaped(json.toString()));
  }

  /** One line on standard error: progress, or a remark. */
  public synchronized void note(String text) {
    status("");
    err.println(printable(text));
  }

  /** An unfinished line on standard error, which any later output wipes. */
  public synchronized void status(String text) {
    if (!text.equals(status)) {
      err.print("\r" + " ".repeat(status.length()) + "\r" + printable(text));
      err.flush();
      status = text;
    }
  }

  public void error(String message) {
    note("partproof: " + message);
  }

  public static String printable(String text) {
    return UNSAFE.matcher(text).replaceAll(" ");
  }

  private static String escaped(String json) {
    return UNSAFE
        .matcher(json)
        .replaceAll(match -> String.format("\\\\u%04X", (int) match.group().charAt(0)));
  }
}

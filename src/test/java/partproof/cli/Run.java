package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.app.check.Rules;

/** One command line, run in this process. */
record Run(int status, String out, String err) {
  /** These lines come only if the machine is slow. ProgressTest has them. */
  private static final String PROGRESS = "(?m)^\\d+ of \\d+ files.*\\R";

  private static final Pattern RULE = Pattern.compile("\"rule\": ?\"([^\"]+)\"");

  static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    // Compare and the bench make reports too, and no check declares their rules.
    assertThat(RULE.matcher(out.toString()).results().map(rule -> rule.group(1)))
        .isSubsetOf(Rules.all());
    return new Run(status, out.toString(), err.toString().replaceAll(PROGRESS, ""));
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}

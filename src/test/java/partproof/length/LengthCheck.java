package partproof.length;

import java.util.List;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Option;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.InputFile;
import partproof.json.Json;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** A whole check, as a newcomer would add one: it counts the lines of a file. */
public class LengthCheck implements Check<Partproof> {
  @Override
  public String kind() {
    return "length";
  }

  @Override
  public String messages() {
    return "length:check.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("length:file", Input.Need.REQUIRED));
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.of("most", "N", "length:most")
            .labelled("length:most.label")
            .as(Option.Kind.WHOLE_NUMBER));
  }

  @Override
  public List<String> rules() {
    return List.of("length.lines");
  }

  /** What the file was understood to say. */
  public record Read(long lines, String first) {}

  @Override
  public Result run(Partproof app, Request request) {
    InputFile file = request.file().whole();
    List<String> lines = file.text().lines().toList();
    String most = request.text("most");
    Verdict verdict =
        most.isEmpty()
            ? Verdict.UNKNOWN
            : lines.size() > Long.parseLong(most) ? Verdict.FAIL : Verdict.PASS;
    Finding finding =
        Finding.of("length.lines", file.name(), verdict, Message.of("length:lines", lines.size()))
            .lacking(Missing.Kind.OPTION, "most");
    Report report =
        new Report(Json.tree(new Read(lines.size(), lines.get(0))), List.of(), List.of(finding));
    return new Result(report, List.of(), request.options());
  }
}

package partproof.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.report.Report;
import partproof.text.Message;

/**
 * A check, declared once. Its command, form, API route and OpenAPI entry all follow from this.
 *
 * @param <A> the use cases that it runs on
 */
public interface Check<A> {
  /** As in {@link SavedReport#kind}, and the last word of its API route. */
  String kind();

  /**
   * What the keys of its messages start with. They end in {@code name} (for the menu), {@code
   * summary} and {@code usage} (for the help), {@code title}, {@code lede} and {@code submit} (for
   * the page), and {@code example} if it has one.
   */
  String messages();

  /** The input named {@link Input#MAIN} is first. */
  List<Input> inputs();

  /** In the order of the form. */
  List<Option> options();

  /** Every rule that its findings may name. */
  List<String> rules();

  Result run(A app, Request request);

  /** The parent command and its own, which are also the path of its page. */
  default List<String> command() {
    return List.of("check", kind());
  }

  default Optional<Example> example() {
    return Optional.empty();
  }

  /** What a command exports. */
  default List<Table> tables(Report report, List<Part> parts) {
    return ReportTables.of(report, parts);
  }

  /** What a command prints for a person, where that is less than its JSON holds. */
  default Report shortened(Report report) {
    return report;
  }

  /** Its own options, and those that every check takes. */
  default List<Option> allOptions() {
    return Stream.concat(options().stream(), Stream.of(Option.ENCODING)).toList();
  }

  default Message message(String name) {
    return Message.of(messages() + name);
  }

  default String page() {
    return "/" + String.join("/", command());
  }

  default String route() {
    return "/api/v1/checks/" + kind();
  }

  /**
   * What a newcomer can try with one click.
   *
   * @param files the names of files in {@code docs/examples}, by input
   */
  record Example(Map<String, String> files, Map<String, String> options) {}
}

package partproof.reflow.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import partproof.reflow.OvenLog;

/** The sentences that tell how a log was read, and what is in doubt. */
record Notes(List<String> understood, List<String> doubts, List<OvenLog.Question> questions) {
  Notes() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String list(List<LogColumn> columns) {
    return columns.stream().map(Notes::name).collect(Collectors.joining(", "));
  }

  static String name(LogColumn column) {
    return column.isNamed() ? "'" + column.name() + "'" : column.name();
  }
}

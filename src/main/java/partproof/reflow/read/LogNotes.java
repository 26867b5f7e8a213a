package partproof.reflow.read;

import java.util.ArrayList;
import java.util.List;
import partproof.reflow.OvenLog;
import partproof.text.Message;

/** The sentences that tell how a log was read, and what is in doubt. */
record LogNotes(List<Message> understood, List<Message> doubts, List<OvenLog.Question> questions) {
  LogNotes() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  static Message list(List<LogColumn> columns) {
    return Message.list(columns.stream().map(LogNotes::name).toList());
  }

  static Message name(LogColumn column) {
    return column.isNamed()
        ? Message.of("reflow.read:notes.named", column.name())
        : Message.of("reflow.read:notes.column", column.number());
  }
}

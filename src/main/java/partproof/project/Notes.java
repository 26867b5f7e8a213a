package partproof.project;

import java.util.List;
import partproof.input.BadInputException;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code project.file}: which of a project's files were used, and which could not be. */
public final class Notes {
  public static final String RULE = "project.file";

  private Notes() {}

  public static Finding unreadable(String path, BadInputException cause) {
    return Finding.of(
            RULE,
            path,
            Verdict.WARN,
            Message.of(
                "project:notes.rest_checked_without",
                String.valueOf(cause.getMessage()).replaceFirst("\\.$", "")))
        .at(path, 0);
  }

  public static Finding chosen(String path, Message why) {
    return Finding.of(RULE, path, Verdict.PASS, why).at(path, 0);
  }

  /** Something that went unchecked until a person chooses. */
  public static Finding open(String subject, Message why) {
    return Finding.of(RULE, subject, Verdict.WARN, why);
  }

  public static List<Finding> links(ProjectFiles files) {
    return files.links().isEmpty()
        ? List.of()
        : List.of(
            Finding.of(
                    RULE,
                    "links",
                    Verdict.WARN,
                    Message.of("project:notes.these_lead_out_folder", files.links()))
                .withFix(Message.of("project:notes.copy_into_folder_any")));
  }
}

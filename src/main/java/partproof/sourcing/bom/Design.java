package partproof.sourcing.bom;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.part.Source;
import partproof.part.Stamp;

/**
 * A named board.
 *
 * @param files the newest of each kind that was saved under the name
 * @param options what the board is checked with, as typed
 * @param stamp who saved the newest file, and when
 * @param approvals oldest first, withdrawn ones too
 * @param reportIds the reports that were filed for it, newest first
 */
public record Design(
    long id,
    String name,
    Map<String, Source> files,
    Map<String, String> options,
    Stamp stamp,
    List<Approval> approvals,
    List<Long> reportIds) {
  public static final String BOARD = "board";
  public static final String BOM = "bom";
  public static final String CONTROLLER = "controller";

  /** A ZIP of the datasheets that came with its project. */
  public static final String SHEETS = "sheets";

  public Optional<Source> file(String kind) {
    return Optional.ofNullable(files.get(kind));
  }

  public String fileNames() {
    return files.values().stream().map(Source::name).collect(Collectors.joining(", "));
  }
}

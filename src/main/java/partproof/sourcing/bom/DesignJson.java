package partproof.sourcing.bom;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;

/** Designs and their approvals as JSON. */
public final class DesignJson {
  record DesignList(List<DesignItem> items, int total) {}

  record DesignItem(
      long id,
      String name,
      String by,
      Instant at,
      @Nullable FileItem board,
      @Nullable FileItem bom,
      @Nullable FileItem controller,
      Map<String, String> options,
      List<ApprovalItem> approvals,
      List<String> changedSheets,
      List<Long> reports) {}

  record FileItem(String file, String sha256) {}

  /** {@code design} is null where it is listed under its design. */
  record ApprovalItem(
      long id,
      String original,
      String substitute,
      Approval.@Nullable Compared comparison,
      @JsonUnwrapped Signed given,
      @Nullable Signed withdrawn,
      @Nullable String design) {}

  record Signed(String by, Instant at, String name, String reason) {}

  private DesignJson() {}

  public static ObjectNode write(List<Design> designs, Function<Design, List<String>> changes) {
    return Json.tree(
        new DesignList(
            designs.stream().map(design -> item(design, changes.apply(design))).toList(),
            designs.size()));
  }

  /** With the changes to the sheets that its last report used. */
  public static ObjectNode write(Design design, List<String> changes) {
    return Json.tree(item(design, changes));
  }

  public static ObjectNode write(Approval approval, Design design) {
    return Json.tree(item(approval, design.name()));
  }

  private static DesignItem item(Design design, List<String> changes) {
    return new DesignItem(
        design.id(),
        design.name(),
        design.stamp().who(),
        design.stamp().when(),
        file(design, Design.BOARD),
        file(design, Design.BOM),
        file(design, Design.CONTROLLER),
        design.options(),
        design.approvals().stream().map(approval -> item(approval, null)).toList(),
        changes,
        design.reportIds());
  }

  private static @Nullable FileItem file(Design design, String kind) {
    return design.file(kind).map(file -> new FileItem(file.name(), file.sha256())).orElse(null);
  }

  private static ApprovalItem item(Approval of, @Nullable String design) {
    return new ApprovalItem(
        of.id(),
        of.original(),
        of.substitute(),
        of.comparison(),
        signed(of.given()),
        of.withdrawn() == null ? null : signed(of.withdrawn()),
        design);
  }

  private static Signed signed(Approval.Signature of) {
    return new Signed(of.stamp().who(), of.stamp().when(), of.name(), of.reason());
  }
}

package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.check.BoardInputs;
import partproof.app.check.ReflowChoices;
import partproof.board.BoardChoices;
import partproof.input.InputFile;
import partproof.sourcing.bom.BomChoices;
import partproof.store.Contents;
import partproof.store.Samples;

class WholeWritesTest {
  @TempDir Path folder;

  @Test
  void aCheckWhoseLastWriteFailsStoresNothing() throws SQLException {
    InputFile bom = Samples.file("lamp.csv", "Ref,Qty,MPN\nD1,1,UNNAMED-4020\n");
    InputFile board = InputFile.read(Path.of("docs/examples/lamp.kicad_pcb"));
    InputFile log = InputFile.read(Path.of("docs/examples/oven-run.csv"));
    try (Partproof app = Partproof.in(folder)) {
      app.openForServing();
      try (Connection connection = Contents.connect(folder, null);
          Statement sql = connection.createStatement()) {
        sql.execute("alter table design_report add constraint refused_link check (report_id < 0)");
        sql.execute("alter table oven_run add constraint refused_run check (report_id < 0)");
      }
      Map<String, Contents.Table> before = Contents.of(folder, null);
      for (Runnable save :
          List.<Runnable>of(
              () -> app.bomChecks().save(bom, BomChoices.NONE, "Lamp", "qa"),
              () ->
                  app.boardChecks()
                      .save(
                          new BoardInputs(board, bom, null),
                          BoardChoices.of(Map.of()),
                          "Lamp",
                          "qa"),
              () ->
                  app.reflowChecks()
                      .save(log, new ReflowChoices(List.of(), bom, Map.of()), "qa"))) {
        assertThatThrownBy(save::run).hasMessageContaining("REFUSED_");
        assertThat(Contents.of(folder, null)).isEqualTo(before);
      }
    }
  }
}

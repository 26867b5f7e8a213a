package partproof.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;

class FullDiskTest {
  @TempDir Path folder;

  @AfterEach
  void makeRoom() {
    FillingDisk.leave(Long.MAX_VALUE);
  }

  @Test
  void aFullDiskGivesAnErrorAndWorkGoesOnOnceThereIsRoom() {
    try (Partproof app = Partproof.in(folder, FillingDisk.url(folder))) {
      for (int room : new int[] {0, 100, 5000}) {
        add(app, "BEFORE-" + room);
        FillingDisk.leave(room);
        for (int attempt = 0; attempt < 2; attempt++) {
          assertThatThrownBy(() -> add(app, "REFUSED-" + room))
              .isInstanceOf(StoreException.class)
              .hasMessageContaining("No space left on device");
        }
        makeRoom();
        add(app, "AFTER-" + room);
      }
      assertKept(app);
    }
    try (Partproof app = Partproof.in(folder, FillingDisk.url(folder))) {
      assertKept(app);
    }
  }

  private static void assertKept(Partproof app) {
    assertThat(app.parts().numbers())
        .contains("BEFORE-0", "AFTER-0", "BEFORE-100", "AFTER-100", "BEFORE-5000", "AFTER-5000")
        .noneMatch(number -> number.startsWith("REFUSED"));
  }

  private static void add(Partproof app, String mpn) {
    app.imports().add(Samples.record(mpn, "1", 80_000), null, null, "qa");
  }
}

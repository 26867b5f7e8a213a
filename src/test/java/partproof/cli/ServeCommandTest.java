package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  @Test
  void aBusyPortIsOneLineAndCreatesNothing(@TempDir Path folder) throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run run = Run.of("serve", "--data", folder, "--port", busy.getLocalPort());
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1).contains(":" + busy.getLocalPort(), "--port");
      assertThat(folder).isEmptyDirectory();
    }
  }
}

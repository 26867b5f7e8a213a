package partproof.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;
import partproof.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve")
final class ServeCommand extends Subcommand {
  @Option(names = "--host", paramLabel = "ADDRESS")
  private String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "PORT")
  private int port = 7070;

  @Option(names = "--rig", paramLabel = "RIG")
  private List<String> rigs = new ArrayList<>();

  @Option(names = "--public-url", paramLabel = "URL")
  private @Nullable String publicUrl;

  @Override
  public Integer call() throws InterruptedException {
    rigs.forEach(app().liveRuns()::offer);
    try (WebServer server = WebServer.start(app(), host, port, publicUrl)) {
      Runtime.getRuntime().addShutdownHook(new Thread(app()::handBackWork));
      if (json()) {
        terminal().json(JsonNodeFactory.instance.objectNode().put("url", server.url()));
      } else {
        terminal()
            .line(
                publicUrl == null
                    ? Text.of("cli:serve_command.running", server.url())
                    : Text.of("cli:serve_command.running_behind", server.url(), publicUrl));
      }
      new CountDownLatch(1).await();
    }
    return Exit.OK;
  }
}

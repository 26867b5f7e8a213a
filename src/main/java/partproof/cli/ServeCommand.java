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

@Command(
    name = "serve",
    description = "Serve the web pages and the JSON API until stopped with Ctrl+C.",
    footer = {
      "%nOther commands keep working while it runs.",
      "%nExample:%n  partproof serve --port 8080"
    })
final class ServeCommand extends Subcommand {
  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. Any but loopback needs a user. Default: ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port, or 0 for any free one. Default: ${DEFAULT-VALUE}.")
  private int port = 7070;

  @Option(
      names = "--rig",
      paramLabel = "RIG",
      description = "A rig that the bench page may drive, as for bench run. Give it once for each.")
  private List<String> rigs = new ArrayList<>();

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "Where people reach it through a proxy, such as https://parts.example.com.")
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

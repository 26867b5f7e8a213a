package partproof.web.account;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import partproof.app.Partproof;
import partproof.web.http.Access;
import partproof.web.http.Client;
import partproof.web.http.Feature;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** An admin's download of a backup. It is a POST, so that no link on another site can start one. */
public final class BackupRoutes implements Feature {
  private final Partproof app;

  public BackupRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.post("/backup", Access.ADMINISTER, this::fromPage);
    routes.post("/api/v1/backup", Access.ADMINISTER, this::download);
  }

  private void fromPage(Context ctx) throws IOException {
    Replies.endWait(ctx);
    download(ctx);
  }

  private void download(Context ctx) throws IOException {
    try (FileChannel backup = app.backups().download(Client.actor(ctx))) {
      ctx.header("Content-Disposition", "attachment; filename=" + app.backups().downloadName());
      ctx.header("Cache-Control", "no-store");
      ctx.contentType("application/zip").res().setContentLengthLong(backup.size());
      Channels.newInputStream(backup).transferTo(ctx.res().getOutputStream());
    }
  }
}

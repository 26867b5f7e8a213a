package partproof.app;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import partproof.json.Json;
import partproof.report.Location;
import partproof.store.part.ShippedCatalogue;

/** Starts what most commands need, on a second core, while the command line is still parsed. */
public final class WarmUp {
  private WarmUp() {}

  /** Any of the words may name a shipped part. A failure here shows again where it matters. */
  public static void start(List<String> words) {
    CompletableFuture<?> unused =
        CompletableFuture.runAsync(
            () -> {
              ShippedCatalogue shipped = ShippedCatalogue.ofThisRelease();
              words.forEach(shipped::lineage);
              Json.tree(new Location("", 0));
            });
  }
}

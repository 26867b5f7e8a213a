package partproof.web.controller;

import io.javalin.http.Context;
import org.jspecify.annotations.Nullable;
import partproof.app.check.ControllerChecks;
import partproof.report.SavedReport;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;

/** A controller's report keeps its parts by output, and not among its options. */
public final class ControllerForm implements FormHook {
  @Override
  public Filled opened(Context ctx, @Nullable SavedReport earlier, Filled plain) {
    if (earlier != null) {
      plain.fields().put("part", String.join(", ", ControllerChecks.fitted(earlier)));
    }
    return plain;
  }
}

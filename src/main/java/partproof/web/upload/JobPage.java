package partproof.web.upload;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.app.imports.ImportJob;
import partproof.web.http.Page;

/**
 * A background import as it stood at one moment.
 *
 * @param error why the last part number was refused; empty if it was not
 */
public record JobPage(String id, List<ImportJob.Item> items, String error) implements Page {
  static JobPage of(ImportJob job) {
    return new JobPage(job.id(), job.items(), "");
  }

  public String path() {
    return "/imports/" + id;
  }

  public List<ImportJob.Item> with(Class<? extends ImportJob.Result> result) {
    return items.stream().filter(item -> result.isInstance(item.result())).toList();
  }

  public int done() {
    return items.size() - with(ImportJob.Waiting.class).size();
  }

  public boolean finished() {
    return done() == items.size();
  }

  ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", id);
    json.put("finished", finished()).put("done", done()).put("total", items.size());
    ArrayNode files = json.putArray("files");
    for (ImportJob.Item item : items) {
      ObjectNode file = files.addObject().put("index", item.index()).put("file", item.path());
      if (item.result() instanceof ImportJob.Stored stored) {
        file.put("state", "stored")
            .put("mpn", stored.mpn())
            .put("revision", stored.revision())
            .put("outcome", stored.outcome().label())
            .put("parameter_count", stored.parameters())
            .put("finding_count", stored.findings());
        stored.notes().forEach(file.putArray("notes")::add);
      } else if (item.result() instanceof ImportJob.Refused refused) {
        file.put("state", "refused").put("error", refused.message());
      } else {
        file.put("state", item.result() instanceof ImportJob.Unnamed ? "missing_mpn" : "waiting");
        if (item.result() instanceof ImportJob.Waiting waiting && waiting.picturePage() > 0) {
          file.put("picture_page", waiting.picturePage());
        }
      }
    }
    return json;
  }

  @Override
  public String template() {
    return "importJob.jte";
  }
}

package partproof.web.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import org.yaml.snakeyaml.Yaml;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** Tells a script that the server is up, and what it offers. */
public final class ServiceRoutes implements Feature {
  @Override
  public void addTo(Routes routes) {
    routes.get("/health", Access.OPEN, ServiceRoutes::health);
    routes.get("/api/v1/openapi.json", Access.READ, ServiceRoutes::describe);
  }

  private static void health(Context ctx) {
    Replies.json(ctx, JsonNodeFactory.instance.objectNode().put("status", "ok"));
  }

  private static void describe(Context ctx) throws IOException {
    try (InputStream yaml = ServiceRoutes.class.getResourceAsStream("openapi.yaml")) {
      Replies.json(ctx, new ObjectMapper().valueToTree(new Yaml().load(yaml)));
    }
  }
}

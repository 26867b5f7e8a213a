package partproof.account;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;

/** An API token, without its secret. It acts as its user. */
public record Token(long id, String user, String label, Instant created) {
  /** The only time that the secret is known. */
  public record Issued(Token token, String secret) {
    public ObjectNode json() {
      return token.json().put("token", secret);
    }
  }

  public ObjectNode json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("id", id)
        .put("user", user)
        .put("label", label)
        .put("created", created.toString());
  }
}

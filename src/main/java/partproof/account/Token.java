package partproof.account;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

/** An API token, without its secret. It acts as its user. */
public record Token(long id, String user, String label, Instant created) {
  /** The only time that the secret is known. */
  public record Issued(@JsonUnwrapped Token listed, @JsonProperty("token") String secret) {}
}

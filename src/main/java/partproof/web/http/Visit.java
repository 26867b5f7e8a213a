package partproof.web.http;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.account.Role;
import partproof.exchange.KicadLibrary;

/**
 * Who is asking, what they may do, and for which path. Every template gets it.
 *
 * @param role null for a stranger
 * @param csrf what a write must send back; empty unless a cookie is the proof
 */
public record Visit(String user, @Nullable Role role, Proof proof, String csrf, String path) {
  /** How the caller is known. */
  public enum Proof {
    NONE,
    /** There are no users, so the caller is whoever started the server. */
    LOCAL,
    SESSION,
    TOKEN
  }

  /** A stranger, until the {@link Gate} has said otherwise. */
  public static Visit of(Context ctx) {
    Visit visit = ctx.attribute(Visit.class.getName());
    return visit == null ? new Visit("", null, Proof.NONE, "", ctx.path()) : visit;
  }

  void attachTo(Context ctx) {
    ctx.attribute(Visit.class.getName(), this);
  }

  public boolean may(Access access) {
    return access == Access.OPEN || (role != null && access.allows(role));
  }

  public boolean isAdmin() {
    return role == Role.ADMIN;
  }

  public boolean loggedIn() {
    return proof == Proof.SESSION || proof == Proof.TOKEN;
  }

  /** Who signs a waiver or an approval. A typed name counts only where there are no logins. */
  public String signer(String typed) {
    return loggedIn() ? user : typed;
  }

  /** The fields of a reel's event, with the signer's name on its waiver if it has one. */
  public Map<String, String> signed(Map<String, String> event) {
    Map<String, String> signed = new HashMap<>(event);
    String typed = event.getOrDefault("waiver_name", "");
    if (!typed.isEmpty() || !event.getOrDefault("waiver_reason", "").isEmpty()) {
      signed.put("waiver_name", signer(typed));
    }
    return signed;
  }

  /** Whether the path is one of those that answer in JSON. */
  boolean isOfAProgram() {
    return isIn("/api") || isIn(KicadLibrary.ROOT);
  }

  /** Whether the path is {@code section} or lies under it. */
  public boolean isIn(String section) {
    return path.equals(section) || path.startsWith(section + "/");
  }
}

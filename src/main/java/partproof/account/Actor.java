package partproof.account;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * Who did something, as the audit log has it.
 *
 * @param channel {@code page}, {@code api} or {@code command}
 * @param address the client's; empty for a command
 */
public record Actor(@JsonProperty("user") String name, String channel, String address) {
  private static final String COMMAND = "command";

  public static Actor atTerminal(String name) {
    return new Actor(name, COMMAND, "");
  }

  public boolean isAtTerminal() {
    return channel.equals(COMMAND);
  }

  public Actor named(String other) {
    return new Actor(other, channel, address);
  }
}

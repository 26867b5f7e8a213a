package partproof.pixel.controller.read;

import java.util.List;
import java.util.Set;
import partproof.pixel.controller.output.Output;

/**
 * What a configuration sends.
 *
 * @param firmware the {@link Firmware}'s label
 * @param missing files that it includes and that were not found
 * @param switches macros that are not defined, each of which would give a file with no output one
 * @param unread headers that it includes, of pixel libraries that are not read
 * @param clocked whether it also drives a strip that has a clock line
 */
public record Config(
    String firmware,
    List<Output> outputs,
    Set<String> missing,
    List<String> switches,
    List<String> unread,
    boolean clocked) {
  public Config(String firmware, List<Output> outputs, Set<String> missing) {
    this(firmware, outputs, missing, List.of(), List.of(), false);
  }

  public Config clockedIf(boolean drivesOne) {
    return new Config(firmware, outputs, missing, switches, unread, drivesOne);
  }
}

package partproof.reflow;

import java.util.List;

/**
 * A measured run through an oven.
 *
 * @param understood how the file was read, such as its time column and units; sentences
 * @param doubts what was left out or had to be assumed; sentences, each of which becomes a warning
 */
public record OvenLog(
    String file, List<Probe> probes, List<String> understood, List<String> doubts) {
  public OvenLog {
    probes = List.copyOf(probes);
    understood = List.copyOf(understood);
    doubts = List.copyOf(doubts);
  }
}

package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Presence;
import partproof.pixel.controller.read.ConfigReaders;

/** The outputs of a program, one for each pin, however many places set that pin up. */
public final class OutputsByPin {
  /** Places that send other pulses stay apart, so that each gets its verdict. */
  private record Key(String pin, List<Candidate> candidates) {}

  private final Map<Key, List<Output>> byPin = new LinkedHashMap<>();

  /** A {@code pin} that is empty, or known only at run time, is taken to be a new one. */
  public void add(Program program, List<Token> pin, Output output) {
    String spelled = program.spelled(pin);
    boolean named = spelled.matches("\\w+|Pin\\(\\w+(?:,\\w+)?\\)") && !program.mentions("setPin");
    String key =
        !named
            ? "#" + byPin.size()
            : spelled.matches("(?:Pin\\()?\\D{0,4}\\d+\\b.*")
                ? spelled
                : Tokens.text(pin) + spelled;
    Output placed = output.onPin(named ? spelled.replaceFirst("Pin\\((\\w+).*", "$1") : "");
    byPin
        .computeIfAbsent(new Key(key, output.candidates()), k -> new ArrayList<>())
        .add(spelled.contains("?") ? placed.present(Presence.ONE_OR_MORE) : placed);
    ConfigReaders.requireFew(byPin.values().stream().flatMap(List::stream).toList());
  }

  public List<Output> outputs() {
    return byPin.values().stream().map(Output::eitherOf).toList();
  }
}

package partproof.sourcing;

import java.util.List;
import partproof.text.Message;

/** A list of names, cut short for a sentence. */
public final class Brief {
  private static final int MOST_NAMED = 20;

  private Brief() {}

  public static Message of(List<String> names) {
    return names.size() <= MOST_NAMED
        ? Message.list(names)
        : Message.of(
            "sourcing:brief.more", names.subList(0, MOST_NAMED), names.size() - MOST_NAMED);
  }
}

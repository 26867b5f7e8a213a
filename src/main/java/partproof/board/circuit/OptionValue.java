package partproof.board.circuit;

import partproof.text.Message;

/** The {@code NAME=VALUE} that a fix tells a person to type after an option. */
public final class OptionValue {
  private OptionValue() {}

  /** In the terminal it is quoted if a shell would split or expand the name. */
  public static Message of(String name, String placeholder) {
    String typed = name + "=" + placeholder;
    return name.matches("[\\w+/.-]+")
        ? Message.verbatim(typed)
        : Message.of("board.circuit:option_value.quoted", typed);
  }
}

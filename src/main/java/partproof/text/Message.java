package partproof.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something to tell a person, which is not put into words until its reader is known. */
public sealed interface Message {
  Message NONE = verbatim("");

  /**
   * An entry of a bundle, with its arguments.
   *
   * @param key {@code bundle:name}; {@link Wording} has the syntax of its entry
   * @param arguments messages, numbers, collections to list with commas, or anything to print
   */
  static Message of(String key, @Nullable Object... arguments) {
    return new Keyed(key, Arrays.stream(arguments).map(Message::argument).toList());
  }

  /** Text that is the same in every language, such as a name or a quotation. */
  static Message verbatim(String text) {
    return new Fixed(Map.of(Medium.TERMINAL, text));
  }

  /** The words that a saved report keeps. A medium that is absent reads as the terminal does. */
  static Message filed(Map<Medium, String> words) {
    return new Fixed(Map.copyOf(words));
  }

  /** {@code a, b, c}. */
  static Message list(Collection<?> items) {
    return joined("terms:comma", items);
  }

  /** {@code a or b or c}. */
  static Message either(Collection<?> items) {
    return joined("terms:or", items);
  }

  /** {@code a and b and c}. */
  static Message all(Collection<?> items) {
    return joined("terms:and", items);
  }

  /** {@code a; b; c}. */
  static Message clauses(Collection<?> items) {
    return joined("terms:semicolon", items);
  }

  /** Whole sentences, one after another. */
  static Message sentences(Collection<?> items) {
    return joined("terms:space", items);
  }

  String in(Audience audience);

  /** Worded for the current {@link Audience}. */
  default String text() {
    return in(Audience.current());
  }

  default boolean isEmpty() {
    return false;
  }

  /** With another sentence after it. */
  default Message then(Message next) {
    return sentences(List.of(this, next));
  }

  /** Worded by each entry's {@code name.variant}, where it has one. The innermost variant holds. */
  default Message as(String variant) {
    return variant.isEmpty() || isEmpty() ? this : new Variant(this, variant);
  }

  /** The keys that it is made of. */
  default Stream<String> keys() {
    return Stream.empty();
  }

  /** Its words for the terminal, and for each medium where they differ. */
  default Map<Medium, String> words() {
    Map<Medium, String> words = new EnumMap<>(Medium.class);
    for (Medium medium : Medium.values()) {
      String text = in(Audience.current().on(medium));
      if (!text.equals(words.get(Medium.TERMINAL))) {
        words.put(medium, text);
      }
    }
    return words;
  }

  private static Message joined(String separator, Collection<?> items) {
    List<Message> parts = new ArrayList<>(items.stream().map(Message::argument).toList());
    parts.removeIf(Message::isEmpty);
    return parts.isEmpty() ? NONE : parts.size() == 1 ? parts.get(0) : new Joined(separator, parts);
  }

  private static Message argument(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return list(items);
    }
    return value instanceof Message message ? message : verbatim(String.valueOf(value));
  }

  /** An entry of a bundle. */
  record Keyed(String key, List<Message> arguments) implements Message {
    @Override
    public String in(Audience audience) {
      return in(audience, UnaryOperator.identity());
    }

    /** With each argument escaped, for an entry that holds markup. */
    public String in(Audience audience, UnaryOperator<String> escape) {
      return Wording.fill(
          key, audience, arguments.stream().map(each -> escape.apply(each.in(audience))).toList());
    }

    @Override
    public Stream<String> keys() {
      return Stream.concat(Stream.of(key), arguments.stream().flatMap(Message::keys));
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /** Words that no bundle decides. */
  record Fixed(Map<Medium, String> words) implements Message {
    @Override
    public String in(Audience audience) {
      return words.getOrDefault(audience.medium(), words.getOrDefault(Medium.TERMINAL, ""));
    }

    @Override
    public boolean isEmpty() {
      return words.equals(NONE.words());
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /** Several, with the entry {@code separator} between them. */
  record Joined(String separator, List<Message> parts) implements Message {
    @Override
    public String in(Audience audience) {
      return parts.stream()
          .map(part -> part.in(audience))
          .collect(Collectors.joining(Message.of(separator).in(audience)));
    }

    @Override
    public Stream<String> keys() {
      return parts.stream().flatMap(Message::keys);
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /** See {@link #as}. */
  record Variant(Message message, String name) implements Message {
    @Override
    public String in(Audience audience) {
      return message.in(new Audience(audience.language(), audience.medium(), name));
    }

    @Override
    public Stream<String> keys() {
      return message.keys();
    }

    @Override
    public String toString() {
      return text();
    }
  }
}

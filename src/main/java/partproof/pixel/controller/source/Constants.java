package partproof.pixel.controller.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names that a program gives one value and never changes. A name that is set twice, declared
 * without a value, or is a parameter, is known only at run time.
 */
final class Constants {

  final LocalScopes parameters = new LocalScopes();
  private final Map<String, List<Token>> values = new HashMap<>();

  /** The declared type of each C name, without spaces. */
  final Map<String, String> types = new HashMap<>();

  /** The C names that are declared {@code const}. */
  final Set<String> readOnly = new HashSet<>();

  /** The scopes of local variables. */
  final LocalScopes locals = new LocalScopes();

  /** The names that are declared outside any function. */
  final Set<String> shared = new HashSet<>();

  /** {@code Scope::name} for each name that a namespace, class or enumeration declares. */
  final Set<String> members = new HashSet<>();

  private final Set<String> varying = new HashSet<>();

  void set(String name, List<Token> value) {
    List<Token> earlier = values.putIfAbsent(name, value);
    if (earlier != null && !Tokens.text(earlier).equals(Tokens.text(value))) {
      vary(name);
    }
  }

  /** The declared length of an array of pixels. */
  void setLength(String name, List<Token> length) {
    set(name + "[]", length);
  }

  void vary(String name) {
    varying.add(name);
  }

  Optional<List<Token>> value(String name) {
    return varying.contains(name) ? Optional.empty() : Optional.ofNullable(values.get(name));
  }

  Optional<List<Token>> length(String name) {
    return value(name + "[]");
  }

  boolean varies(Token use) {
    return varying.contains(use.text())
        || parameters.contains(use)
        || (locals.holdsOnlyElsewhere(use) && !shared.contains(use.text()));
  }
}

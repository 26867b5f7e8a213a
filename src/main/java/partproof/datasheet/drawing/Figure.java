package partproof.datasheet.drawing;

import java.util.List;
import java.util.stream.Stream;
import partproof.datasheet.pins.Pinout;
import partproof.part.Box;
import partproof.part.Evidence;
import partproof.part.Place;

/** The pins that one drawing names. */
record Figure(List<Lead> leads) {
  /** A pin, with its number as printed and the words of its name. */
  record Lead(String id, Token number, List<Token> words) {
    Lead(Token number, List<Token> words) {
      this(String.valueOf(number.number()), number, words);
    }

    Token name() {
      return Token.of(words);
    }

    Pinout.Entry entry(int page) {
      Token name = name();
      // The main name stands next to the pin, so on the left its other functions come first.
      String text = name.text().replaceFirst("^(\\(.+\\)) ?(\\w+)$", "$2 $1");
      boolean barred = name.barred() && text.equals(name.text()) && !text.startsWith("/");
      return new Pinout.Entry(
          id,
          barred ? "/" + text : text,
          new Evidence(
              Place.page(page, number.box().union(name.box())), number.text() + " " + name.text()));
    }
  }

  List<Token> tokens() {
    return leads.stream()
        .flatMap(lead -> Stream.concat(Stream.of(lead.number), lead.words.stream()))
        .toList();
  }

  List<String> foldedNames() {
    return leads.stream().map(lead -> lead.name().folded()).toList();
  }

  /** Without a tab. */
  long count() {
    return leads.stream().filter(lead -> !lead.id.equals(Pinout.PAD)).count();
  }

  Box box() {
    return Token.bounds(tokens());
  }

  /** What the numbers enclose. */
  Box body() {
    return Token.bounds(leads.stream().map(Lead::number).toList());
  }

  double size() {
    return leads.get(0).name().size();
  }
}

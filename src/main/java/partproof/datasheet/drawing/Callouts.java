package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.datasheet.drawing.Figure.Lead;
import partproof.part.Box;
import partproof.part.Pin;

/**
 * The pads of a small package, each with its number and name together and in no row: {@code VDD}
 * over {@code Pin4}. They must count once round the body, which a misread number breaks.
 */
final class Callouts {
  /** Small print gives F for P, and letters for the digits that they resemble. */
  private static final Pattern NUMBER =
      Pattern.compile("(?:[PF][Ii1l]?[Nnr]([1-9lIZzAdSsGbB])|[(#]?([1-9])\\)?)");

  private static final String LOOKALIKES = "lIZzAdSsGbB";
  private static final String DIGITS = "11224455668";
  private static final double BESIDE_EM = 1;
  private static final double SPREAD_EM = 25;
  private static final int MIN_PADS = 4;
  private static final int MAX_LEADS = 40;

  private Callouts() {}

  static List<Figure> on(Page page) {
    List<Lead> leads = new ArrayList<>();
    for (Token token : page.tokens()) {
      if (page.isFree(token) && isName(token)) {
        page.near(token.box(), token.size() * BESIDE_EM).stream()
            .filter(other -> page.isFree(other) && number(other).isPresent())
            .min(Comparator.comparingDouble(token::distanceTo))
            .flatMap(Callouts::number)
            .ifPresent(number -> leads.add(new Lead(number, List.of(token))));
      }
    }
    return leads.size() > MAX_LEADS
        ? List.of()
        : leads.stream()
            .filter(lead -> lead.number().number() == 1)
            .map(one -> around(one, leads))
            .filter(figure -> isWhole(figure, page) && goesRound(figure))
            .toList();
  }

  private static boolean isName(Token token) {
    return Labels.role(token.text()) != Pin.Role.OTHER;
  }

  private static Optional<Token> number(Token token) {
    Matcher number = NUMBER.matcher(token.text());
    if (!number.matches()) {
      return Optional.empty();
    }
    String digit = number.group(number.group(1) == null ? 2 : 1);
    int like = LOOKALIKES.indexOf(digit);
    return Optional.of(token.withText(like < 0 ? digit : DIGITS.substring(like, like + 1)));
  }

  private static Figure around(Lead one, List<Lead> leads) {
    List<Lead> own = new ArrayList<>();
    for (Optional<Lead> next = Optional.of(one); next.isPresent(); ) {
      own.add(next.get());
      Box box = new Figure(own).box();
      next =
          leads.stream()
              .filter(lead -> lead.number().number() == own.size() + 1)
              .filter(
                  lead ->
                      Heading.distance(box, lead.number().box()) < one.name().size() * SPREAD_EM)
              .min(Comparator.comparingDouble(lead -> Heading.distance(box, lead.number().box())));
    }
    return new Figure(own);
  }

  /** A name that is left over belongs to a pad whose number was not read. */
  private static boolean isWhole(Figure figure, Page page) {
    List<Token> names = figure.leads().stream().map(lead -> lead.words().get(0)).toList();
    List<Pin.Role> roles = names.stream().map(name -> Labels.role(name.text())).toList();
    return names.size() >= MIN_PADS
        && names.size() % 2 == 0
        && roles.containsAll(List.of(Pin.Role.VDD, Pin.Role.GND))
        && figure.leads().stream().map(lead -> lead.number().box()).distinct().count()
            == names.size()
        && page.near(figure.box(), Math.max(figure.box().width(), figure.box().height())).stream()
            .filter(Callouts::isName)
            .allMatch(name -> roles.contains(Labels.role(name.text())))
        && page.near(figure.box(), figure.size() * 2).stream()
            .flatMap(token -> number(token).stream())
            .noneMatch(number -> number.number() == names.size() + 1);
  }

  private static boolean goesRound(Figure figure) {
    Box body = figure.body();
    double[] angles =
        figure.leads().stream()
            .map(lead -> lead.number().box())
            .mapToDouble(
                box -> Math.atan2(box.centreY() - body.centreY(), box.centreX() - body.centreX()))
            .toArray();
    long falls =
        IntStream.range(0, angles.length)
            .filter(i -> angles[(i + 1) % angles.length] < angles[i])
            .count();
    return Math.min(body.width(), body.height()) > figure.size() * 3
        && (falls == 1 || falls == angles.length - 1);
  }
}

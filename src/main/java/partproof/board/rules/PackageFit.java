package partproof.board.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.Identity;
import partproof.board.circuit.Outline;
import partproof.part.Category;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** The package that a part is ordered in, against its footprint's name, pads and pitch. */
public final class PackageFit {
  public static final BoardRule<Circuit> RULE =
      BoardRule.<Circuit>ofParts(
              "board.package",
              circuit -> circuit,
              (circuit, fitted) -> judge(fitted).stream().toList())
          .breaking();

  private static final Set<Category> PASSIVES =
      Set.of(
          Category.RESISTOR,
          Category.CAPACITOR,
          Category.INDUCTOR,
          Category.CONNECTOR,
          Category.SWITCH);

  private PackageFit() {}

  /** Whether its number is one that its sheet lists for ordering, and no family's name. */
  static boolean isListed(Part part) {
    String number = OrderNumber.unpacked(part.number());
    List<String> packages =
        part.whole().variants().stream()
            .filter(
                each ->
                    each.number().equals(each.mpn())
                        && OrderNumber.unpacked(each.mpn()).equals(number))
            .map(each -> each.packageName())
            .distinct()
            .toList();
    return packages.size() == 1
        && part.whole()
            .parameter(Key.MPN)
            .filter(
                own -> OrderNumber.plain(own.describe()).equals(OrderNumber.plain(part.number())))
            .isEmpty();
  }

  private static Optional<Finding> judge(Fitted fitted) {
    PackageName own = fitted.fit().packaged().orElse(null);
    if (own == null || PASSIVES.contains(fitted.part().category())) {
      return Optional.empty();
    }
    Footprint lands = fitted.fit().footprint();
    Optional<Outline> outline = Outline.of(own);
    Optional<PackageName> named = lands.named();
    int pins = own.likelyPins();
    if (outline.isPresent() && lands.isMirrored(pins)) {
      return Optional.of(
          RULE.finding(
              Verdict.WARN,
              Message.of(
                  "board.rules:package_fit.pads_numbered_clockwise_pins",
                  fitted.component().footprint(),
                  own.name()),
              Message.of("board.rules:package_fit.compare_footprint_sheet_top")));
    }
    Optional<Double> offPitch =
        lands.pitch().filter(pitch -> outline.filter(known -> !known.takes(pitch)).isPresent());
    boolean fitsByPitch =
        lands.pitch().isPresent()
            && offPitch.isEmpty()
            && outline.filter(known -> !known.pitches().isEmpty()).isPresent();
    boolean otherStyle = named.filter(name -> Outline.differInStyle(name, own)).isPresent();
    boolean otherCount =
        pins > 0
            && named
                .filter(
                    name ->
                        name.likelyPins() > 0
                            && name.likelyPins() != pins
                            && lands.lands().size() != pins
                            && (lands.lands().size() != pins + 1 || pins == 5))
                .isPresent();
    boolean otherName =
        named
            .filter(
                name ->
                    !name.mayBe(own)
                        && (!name.family().id().equals(own.family().id())
                            || name.likelyPins() == pins))
            .isPresent();
    // Makers name one body differently, as TSSOP and MSOP, so the lands outrank their name.
    if (offPitch.isEmpty()
        && !otherStyle
        && !otherCount
        && (!otherName
            || fitsByPitch
            || outline.filter(known -> known.style() == Outline.Style.LEADLESS).isPresent())) {
      return fitsByPitch || named.filter(own::mayBe).isPresent()
          ? Optional.of(
              RULE.finding(
                  Verdict.PASS, Message.of("board.rules:package_fit.each_part_package_suits")))
          : Optional.empty();
    }
    boolean unfit =
        (offPitch.isPresent() && (otherName || named.isEmpty()))
            || (otherStyle && !fitsByPitch)
            || (otherCount && lands.lands().size() < pins)
            || (otherCount && pins > 6);
    Message message =
        Message.of(
            "board.rules:package_fit.comes_footprint",
            fitted.part().number(),
            own.name(),
            fitted.component().footprint());
    return Optional.of(
        Findings.citing(
            RULE.finding(
                Findings.failIf(
                    unfit
                        && isListed(fitted.part())
                        && fitted.identity().by() != Identity.By.FOOTPRINT),
                offPitch
                    .map(
                        pitch ->
                            message.then(
                                Message.of(
                                    "board.rules:package_fit.first_two_pads_mm",
                                    Figure.format(Math.rint(pitch * 100) / 100),
                                    Message.either(
                                        outline.orElseThrow().pitches().stream()
                                            .map(Figure::format)
                                            .toList()))))
                    .orElse(message),
                Message.of("board.rules:package_fit.order_number_footprint_package")),
            fitted.part(),
            Key.PACKAGE_NAME));
  }
}

package partproof.sourcing.bom;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.part.PackageName;
import partproof.part.passive.ChipSize;

/** Compares packages by the names that BOMs and footprint libraries give them. */
public final class FootprintNames {
  /** IPC-7351 calls every gull-wing body SOP or SOT, and then gives its pitch: SOP65P490X110-8N. */
  private static final Pattern IPC = Pattern.compile("(?i)\\d+P\\d+X\\d+");

  /** Families that libraries name for each other, and that may share lands. */
  private static final List<List<String>> KIN =
      List.of(
          List.of("QFN", "DFN", "LGA"),
          List.of("TSSOP", "SSOP", "MSOP", "QSOP", "TSOP", "VSOP"),
          List.of("SOT-23", "SC-59"),
          List.of("SOD-123", "SOD-123F"),
          List.of("BGA", "WLCSP"));

  private static final int LONGEST = 200;

  private FootprintNames() {}

  /** Whether both name a package, and these cannot be the same. */
  public static boolean clash(String one, String other) {
    if (one.equalsIgnoreCase(other)) {
      return false;
    }
    List<PackageName> these = packages(one);
    List<PackageName> those = packages(other);
    if (these.isEmpty() && those.isEmpty()) {
      Optional<String> size = ChipSize.in(one);
      return size.isPresent() && ChipSize.in(other).filter(s -> !s.equals(size.get())).isPresent();
    }
    return !these.isEmpty()
        && !those.isEmpty()
        && these.stream().noneMatch(a -> those.stream().anyMatch(b -> mayBe(a, b)));
  }

  private static List<PackageName> packages(String footprint) {
    // A library's name, as in Package_TO_SOT_SMD:, speaks of many packages.
    String name = footprint.substring(footprint.indexOf(':') + 1);
    return name.length() > LONGEST || IPC.matcher(name).find()
        ? List.of()
        : PackageName.allIn(name);
  }

  private static boolean mayBe(PackageName a, PackageName b) {
    List<String> families = List.of(a.family().id(), b.family().id());
    // Some count a tab or an exposed pad as a pin. A SOT-23-5 sits on a SOT-23-6's lands too.
    return (a.pins() == 0 || b.pins() == 0 || Math.abs(a.pins() - b.pins()) <= 1)
        && (families.get(0).equals(families.get(1))
            || KIN.stream().anyMatch(kin -> kin.containsAll(families)));
  }
}

package partproof.web.reflow;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A run that climbs 1 °C a second from 25 to 238 °C, and falls twice as fast. */
final class Logs {
  private Logs() {}

  static String withoutTimes() {
    return IntStream.range(0, 310).mapToObj(s -> celsius(s) + "\n").collect(Collectors.joining());
  }

  static String every(double seconds) {
    return IntStream.range(0, (int) (310 / seconds))
        .mapToObj(i -> String.format(Locale.ROOT, "%.2f,%.2f\n", i * seconds, celsius(i * seconds)))
        .collect(Collectors.joining("", "Time (s),TC1 (°C)\n", ""));
  }

  private static double celsius(double seconds) {
    return Math.min(25 + seconds, 238 - 2 * (seconds - 213));
  }
}

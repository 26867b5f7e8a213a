package partproof.controller;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What one driver sends.
 *
 * @param times those that are known
 * @param bitBanged the times are nominal: real high times come out longer
 */
record Timing(String driver, Map<Pulse, Time> times, boolean bitBanged) {
  Timing {
    times = Map.copyOf(times);
  }

  Optional<Time> time(Pulse pulse) {
    return Optional.ofNullable(times.get(pulse));
  }

  Timing unverified() {
    Map<Pulse, Time> doubted = new EnumMap<>(Pulse.class);
    times.forEach((pulse, time) -> doubted.put(pulse, time.unverified()));
    return new Timing(driver, doubted, bitBanged);
  }

  /** The length of a 0 bit and of a 1 bit, where both halves are known. */
  DoubleStream periods() {
    return Stream.of(List.of(Pulse.T0H, Pulse.T0L), List.of(Pulse.T1H, Pulse.T1L))
        .filter(times.keySet()::containsAll)
        .mapToDouble(
            halves ->
                halves.stream()
                    .flatMap(half -> time(half).stream())
                    .mapToDouble(Time::nanos)
                    .sum());
  }
}

package partproof.reflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import partproof.input.InputFile;
import partproof.reflow.read.LogOptions;
import partproof.reflow.read.OvenLogs;

class SavedProfileTest {
  private record Column(String name, IntFunction<Double> value) {}

  enum Unit {
    S(1),
    MS(1000),
    MIN(1 / 60.0);

    final double perSecond;

    Unit(double perSecond) {
      this.perSecond = perSecond;
    }
  }

  @Property(tries = 40, seed = "7")
  void metricsDoNotDependOnUnitsRateOrColumnOrder(
      @ForAll @IntRange(min = 225, max = 265) int peak,
      @ForAll @IntRange(min = 1, max = 5) int rowsASecond,
      @ForAll Unit unit,
      @ForAll boolean fahrenheit,
      @ForAll boolean decimalComma,
      @ForAll long order) {
    List<Column> columns = new ArrayList<>();
    Probe target = Profiles.probe("Target", 1.0 / rowsASecond, Profiles.usual(peak + 9));
    columns.add(new Column("Time (" + unit + ")", i -> target.seconds(i) * unit.perSecond));
    columns.add(new Column("Target", target::celsius));
    int rows = target.size();
    for (int n = 0; n < 2; n++) {
      Probe probe = Profiles.probe("", 1.0 / rowsASecond, Profiles.usual(peak + n));
      rows = Math.min(rows, probe.size());
      columns.add(
          new Column(
              "TC" + n + (fahrenheit ? " (°F)" : " (°C)"),
              i -> fahrenheit ? probe.celsius(i) * 1.8 + 32 : probe.celsius(i)));
    }
    Collections.shuffle(columns, new Random(order));

    String separator = decimalComma ? ";" : ",";
    Locale locale = decimalComma ? Locale.GERMANY : Locale.US;
    List<String> lines = new ArrayList<>();
    lines.add(columns.stream().map(Column::name).collect(Collectors.joining(separator)));
    for (int i = 0; i < rows; i++) {
      int row = i;
      lines.add(
          columns.stream()
              .map(column -> String.format(locale, "%.5f", column.value().apply(row)))
              .collect(Collectors.joining(separator)));
    }
    InputFile file = InputFile.of("run.csv", String.join("\n", lines).getBytes(UTF_8));

    List<Probe> probes = OvenLogs.read(file, LogOptions.NONE).probes();
    assertThat(probes).hasSize(2);
    for (Probe probe : probes) {
      int top = peak + (probe.name().startsWith("TC1") ? 1 : 0);
      Curve curve = new Curve(probe);
      assertThat(curve.peak().value()).isCloseTo(top, within(0.01));
      assertThat(curve.timeAbove(217).value()).isCloseTo(1.5 * (top - 217), within(0.01));
      assertThat(curve.timeNearPeak().value()).isCloseTo(7.5, within(0.01));
      assertThat(curve.soak(150, 200).value()).isCloseTo(100, within(0.01));
      assertThat(curve.timeToPeak().value()).isCloseTo(25 + top, within(0.01));
      assertThat(curve.rampUpFrom(200).value()).isCloseTo(1, within(0.01));
      assertThat(curve.steepestFall(10).value()).isCloseTo(2, within(0.01));
    }
  }
}

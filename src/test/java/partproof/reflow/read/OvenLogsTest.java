package partproof.reflow.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.reflow.Curve;
import partproof.reflow.OvenLog;
import partproof.reflow.Probe;

/**
 * Every log holds one run: 1 °C/s from 25 to 245 °C and back, so 56 s above 217 °C. In a row's
 * format, 1$ is seconds, 2$ °C, 3$ ms, 4$ a moment that passes midnight, 5$ °F, 6$ a set point, 7$
 * the row's number, 8$ minutes, 9$ thousandths of a degree and 10$ the phase.
 */
class OvenLogsTest {
  private static final LocalDateTime START = LocalDateTime.of(2025, 12, 31, 23, 56, 20);
  private static final String PLAIN = log("Time (s),Temp (°C)", "%1$.1f,%2$.2f");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          time,temp ¦ %1$.1f,%2$.2f ¦ 1
          `` ¦ %1$.1f %2$.2f ¦ 1
          `` ¦ %3$d,%2$.2f ¦ 1
          t,T ¦ %1$.1f,%2$.2f ¦ 1
          Temp,Setpoint,millis ¦ %2$.2f,%6$d,%3$d ¦ 1
          `# Time,  Temp0, Temp1, Temp2, Temp3,  Set,Actual, Heat, Fan,  ColdJ, Mode` ¦ %1$6.1f, %2$5.1f, %2$5.1f, 0.0, 0.0, %6$d, %2$5.1f, 255, 8, 29.4, REFLOW ¦ 2
          =~=~= PuTTY log 2025.12.31 23:56:20 =~=~=\\nReady "oven\\nTime Setpoint Input Output ¦ %1$.1f %6$d %2$.2f 2000.00 ¦ 1
          23:56:19.000 -> Booting\\n23:56:19.500 -> Temp,Target ¦ %4$tT.%4$tL -> %2$.2f,%6$d ¦ 1
          23:56:19.000 -> Booting ¦ %4$tT.%4$tL -> %2$.2f ¦ 1
          MAX6675 test ¦ %4$tT.%4$tL -> C = %2$.2f\\n%4$tT.%4$tL -> F = %5$.2f ¦ 1
          `` ¦ [%4$tF %4$tT.%4$tL] Temp: %2$.2f C, Target: %6$d C ¦ 1
          Kp=10 Ki=2 ¦ time=%3$d state=SOAK temp=%2$.2f sp=%6$d pwm=80 ¦ 1
          `` ¦ {"runtime": %1$.1f, "temperature": %2$.2f, "target": %6$d, "state": "RUNNING", "totaltime": 440} ¦ 1
          `` ¦ Time: %1$.1f s\\nTemperature: %5$.1f°F\\n ¦ 1
          "","Channel 1 Ave. (C)","Channel 1 Max. (C)","Cold Junction Ave. (C)" ¦ "%4$tT","%2$.2f","%2$.2f","24.1" ¦ 1
          No.,Date,Time,T1,Unit,T2,Unit ¦ %7$d,%4$tD,%4$tr,%5$.1f,F,%5$.1f,F ¦ 2
          Timestamp\\tProbe A\\tProbe F ¦ %4$tFT%4$tT.%4$tLZ\\t%2$.2f\\t%2$.2f ¦ 2
          Time,Temp ¦ %4$te %4$tb %4$tY %4$tT,%2$.2f ¦ 1
          Date Time Temp ¦ %4$tF %4$tT %2$.2f ¦ 1
          Oven,Line 2\\nZones,1,2\\n1,150,160\\nUnits,F\\nSeconds,TC1,TC2 ¦ %1$.1f,%5$.1f,%5$.1f ¦ 2
          Time;Top\\nmin;°F ¦ %8$.4f;%5$.1f ¦ 1
          Time (mm:ss),U1,LED ¦ %4$tM:%4$tS,%2$.1f,%2$.1f ¦ 2
          Time,Temp ¦ %4$tM:%4$tS.%4$tL,%2$.1f ¦ 1
          Time [ms],Power IC (°C),Power ¦ "%3$,d",%2$.1f,%6$d ¦ 1
          序号,时间,通道1,通道2,设定温度 ¦ %7$d,%4$tY/%4$tm/%4$td %4$tT,%2$.1f℃,%2$.1f℃,%6$d ¦ 2
          `` ¦ %4$tF %4$tT,%4$tL INFO plate: now at %2$.2f deg C (Goal: %6$d), fan 1 ¦ 1
          `` ¦ Dec 31 %4$tT pi oven[12]: %4$tF %4$tT,%4$tL temp=%2$.2f target=%6$d ¦ 1
          `` ¦ I (%3$d) oven: temp=%2$.2f set=%6$d ¦ 1
          `` ¦ [%1$9.3f] temp=%2$.4e ¦ 1
          `` ¦ Time %1$.1f s  Temp %2$.2f C  Target %6$d C ¦ 1
          `` ¦ {"ms":%3$d,"set":{"temp":%6$d},"temps":[%2$.2f,%2$.2f]} ¦ 2
          `` ¦ (%1$.1f, %2$.2f) ¦ 1
          time,temp ¦ %3$d000,%2$.2f ¦ 1
          time,temp ¦ Wed %4$tb %4$td %4$tT,%2$.2f ¦ 1
          time,ovenTemp,desiredtemp,tempset,peak temp ¦ %1$.1f,%2$.2f,%6$d,%6$d,245 ¦ 1
          Oven,Line 2\\nTime,°C ¦ %1$.1f,%2$.2f ¦ 1
          `` ¦ TEMP,%3$d,%2$.2f ¦ 1
          `` ¦ time: %1$.1f state: SOAK temp %2$.2f C target %6$d C ¦ 1
          time,temp_millideg ¦ %1$.1f,%9$d ¦ 1
          No.,Date&Time,CH1,CH2,Alarm,Out\\nNO.,Time,degC,V,A12,A34 ¦ %7$d,%4$tF %4$tT,+%2$7.2f,+%5$.2f,LL,LL ¦ 1
          Time,Sensor,Temp ¦ %1$.1f,1,%2$.1f\\n%1$.1f,2,24.5 ¦ 1
          ms,name,value ¦ %3$d,top,%2$.1f\\n%3$d.1,target,%6$d\\n%3$d.2,bottom,%2$.1f ¦ 2
          `` ¦ %4$tT.%4$tL %10$s: %2$.1f C ¦ 1
          `` ¦ [%10$s] t=%1$.1f temp=%2$.1f ¦ 1
          `` ¦ time: %1$.1f state: %10$s temp %2$.1f C ¦ 1
          `` ¦ time: %1$.1f\\n%10$s temp: %2$.1f\\nfan: 1\\n\\n\\n\\n ¦ 1
          `` ¦ time: %1$.1f Preheat temp: %2$.1f Reflow temp: %2$.1f ¦ 2
          `` ¦ time: %1$.1f temp: %2$.1f cooling: %6$d ¦ 1
          `` ¦ %4$tT.%4$tL temp=%2$.1f heating to %6$d C ¦ 1
          `` ¦ time: %1$.1f oven: %2$.1f peak temp: 245 ¦ 1
          loop_ms,Peak zone TC,Board ¦ %3$d,%2$.1f,%2$.1f ¦ 2
          time,temp,heater ¦ %1$.1f,%2$.1f,HIGH\\n%1$.1f1,%2$.1f,LOW ¦ 1
          Sample interval: 500 ms\\nTemp ¦ %2$.2f ¦ 1
          """)
  void readsLogsAsTheyAreSaved(String header, String row, int probes) {
    OvenLog log = read(log(header, row));
    assertThat(log.probes()).hasSize(probes);
    assertRun(log);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Temp ¦ %2$.2f ¦ --interval ¦ interval=0.5
          `` ¦ %7$d,%2$.2f ¦ --interval ¦ interval=0.5
          Sample,Temp ¦ %7$d,%2$.2f ¦ --interval ¦ interval=500ms
          `` ¦ %1$.1f %5$.2f %2$.2f ¦ --column ¦ column=3
          Time,Temp,Foo ¦ %1$.1f,%2$.2f,%5$.2f ¦ --column ¦ column=temp
          Time,Temp ¦ %1$.1f,%5$.2f ¦ --scale ¦ scale=F
          Time,Temp ¦ %1$.1f,%9$d ¦ --scale ¦ scale=C/1000
          Time (ticks),Temp ¦ %3$d,%2$.2f ¦ --interval ¦ interval=0.5
          `` ¦ [%7$d] temp=%2$.2f ¦ --interval ¦ interval=0.5
          Time x100ms,Temp ¦ %7$d,%2$.2f ¦ --interval ¦ interval=0.5
          `` ¦ %7$d00,%2$.2f ¦ --interval ¦ interval=0.5
          `` ¦ {"t":%3$d,"kind":7,"v":%9$d}\\n{"t":%3$d,"kind":9,"v":%5$.0f} ¦ 'v of kind 7' ¦ column=2 scale=C/1000
          `` ¦ {"t":%3$d,"cmd":7,"v":%9$d}\\n{"t":%3$d,"cmd":9,"v":%2$.0f} ¦ 'v of cmd 7' ¦ column=2 scale=C/1000
          Time (s/2),Temp ¦ %7$d,%2$.2f ¦ --interval ¦ interval=0.5
          Time,Temp (°C x 1) ¦ %1$.1f,%2$.2f ¦ --scale ¦ scale=C
          Time,Temp,Foo ¦ %1$.1f,%2$.2f,%5$.2f ¦ --column ¦ map=Foo=ignore
          Time,Temp ¦ %1$.1f,%5$.2f ¦ --scale ¦ map=#2=probe(°F)
          Lauf,Temp ¦ %8$.4f,%2$.2f ¦ --unit ¦ map=Lauf=time(min)
          Time,Temp ¦ %8$.4f,%2$.2f ¦ --unit ¦ unit=min
          Time 1,Temp 1,Time 2,Temp 2 ¦ %1$.1f,%2$.1f,%3$d,%2$.1f ¦ --time-column ¦ time-column=1 column=2
          """)
  void asksForTheOptionThatSettlesIt(String header, String row, String option, String typed) {
    String text = log(header, row);
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(UnclearLogException.class)
        .hasMessageContaining(option);
    Map<String, String> options = new HashMap<>();
    for (String pair : typed.split(" ", -1)) {
      options.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    assertRun(OvenLogs.read(file(text), LogOptions.parse(options)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%1$.1f;%2$.2f", "%1$.3f\t%2$.3f", "%3$,d;%2$.1f", "%4$tT,%4$tL %2$.1f"})
  void readsDecimalCommas(String row) {
    assertRun(
        read(
            log(
                Locale.GERMANY,
                "Zeit\tTemperatur".replace("\t", row.contains(";") ? ";" : "\t"),
                row)));
  }

  @Test
  void refusesCommasBothBetweenAndInsideNumbers() {
    assertThatThrownBy(() -> read(log(Locale.GERMANY, "Time,Temp", "%3$d,%2$.1f")))
        .hasMessageContaining("decimal points");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "GB18030", "Big5"})
  void readsChineseInAnyEncoding(String encoding) {
    byte[] bytes = log("時間(秒),溫度", "%1$.1f,%2$.2f").getBytes(Charset.forName(encoding));
    OvenLog log =
        OvenLogs.read(
            InputFile.of("log.csv", bytes).in(Charset.forName(encoding)), LogOptions.NONE);
    assertThat(log.probes().get(0).name()).isEqualTo("溫度");
    assertRun(log);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          100.0,1023.75 ¦ open circuit or missing, the first on line 202
          100.0,OPEN ¦ open circuit
          100.0,0 ¦ spikes
          100.0,400.00 ¦ the highest is 400 °C
          100.0125.00,1,2 ¦ line 202
          1.0,125.00 ¦ out of order, the first on line 202
          9100.0,125.00 ¦ out of order, the first on line 202
          """)
  void leavesOutAndReportsABadRow(String row, String doubt) {
    OvenLog log = read(PLAIN.replace("\n100.0,125.00", "\n" + row));
    assertRun(log);
    assertThat(log.doubts()).singleElement().asString().contains(doubt);
  }

  @Test
  void namesAProbeThatBeginsTooLate() {
    String late =
        log("", "time: %1$.1f TC1: %2$.1f\n\n\n")
            .replaceAll("(time: [34]\\d\\d\\.\\d)", "$1 TC2: 250");
    assertThat(read(late).doubts()).singleElement().asString().contains("'TC2'");
  }

  @Test
  void passesOverRepeatedHeadersAndChatter() {
    OvenLog log = read(PLAIN.replace("\n100.0,", "\nSoak begins\n\nTime (s),Temp (°C)\n100.0,"));
    assertRun(log);
    assertThat(log.doubts()).isEmpty();
  }

  @Test
  void passesOverACellOfThousandsOfDigitGroups() {
    assertRun(read(PLAIN.replace("\n100.0,", "\n99.7,1" + ".1".repeat(20_000) + "\n100.0,")));
  }

  @Test
  void refusesAHeaderThatChanges() {
    assertThatThrownBy(() -> read(PLAIN + log("Time (s),Temp (°F)", "%1$.1f,%5$.2f")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 883");
  }

  @Test
  void leavesOutALastLineThatIsCutOff() {
    assertThat(read(PLAIN + "440.5,2").doubts())
        .flatMap(doubt -> doubt.keys().toList())
        .containsExactly("reflow.read:log_table.left_out_line_which");
  }

  @Test
  void takesTheHottestRunWhereTheTimeStartsAgain() {
    OvenLog log = read(PLAIN.substring(0, PLAIN.indexOf("\n50.0,") + 1) + PLAIN + "0,25\n0,25\n");
    assertRun(log);
    assertThat(log.doubts()).singleElement().asString().contains("lines 103 to 983");
  }

  @Test
  void readsTheNewestRowFirst() {
    String rows = PLAIN.lines().skip(1).reduce("", (newer, row) -> row + "\n" + newer);
    assertRun(read("Time (s),Temp (°C)\n" + rows));
  }

  @Test
  void readsSensorsThatShareAColumnEachAtItsOwnTimes() {
    OvenLog log =
        read(log("ms,Sensor,Temp", "%3$d,LED,%2$.1f\n%3$d.5,edge,%2$.1f") + "440900,lid,30\n");
    assertThat(log.probes()).extracting(Probe::name).containsExactly("Temp LED", "Temp edge");
    assertRun(log);
    assertThat(log.doubts()).singleElement().asString().contains("1 row of sensors");
  }

  @Test
  void takesAHeaterThatSwitchesInEveryRowForNoSensor() {
    OvenLog log = read(log("Time,Heater,Temp", "%1$.1f,OFF,%2$.1f").replace(".5,OFF", ".5,ON"));
    assertThat(log.probes()).hasSize(1);
    assertRun(log);
  }

  @Test
  void refusesAClockWithoutColons() {
    String text =
        IntStream.rangeClosed(0, 440)
            .mapToObj(s -> "14%02d%02d,%d".formatted(s / 60, s % 60, 245 - Math.abs(s - 220)))
            .collect(Collectors.joining("\n", "Time,Temp\n", "\n"));
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--interval");
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "2,2", "4,1"})
  void asksWhetherWholeNumbersWithoutAUnitAreTicks(int perSecond, int step) {
    String text =
        IntStream.rangeClosed(0, 440 * perSecond / step)
            .map(row -> row * step)
            .mapToObj(tick -> tick + "," + (245 - Math.abs((double) tick / perSecond - 220)))
            .collect(Collectors.joining("\n", "Time,Temp\n", "\n"));

    assertThat(read(text).questions()).singleElement().matches(OvenLog.Question::ofTime);
    assertThat(read(text.replace("Time", "Time (s)")).questions()).isEmpty();
    assertThat(OvenLogs.read(file(text), LogOptions.parse(Map.of("unit", "s"))).questions())
        .isEmpty();
  }

  @Test
  void asksAboutASecondHeating() {
    assertThat(read(PLAIN + log("", "1%1$05.1f,%2$.2f")).questions())
        .singleElement()
        .matches(OvenLog.Question::ofTime);
  }

  /** The third column follows the probe, and peaks so many degrees above it. */
  @ParameterizedTest
  @CsvSource({
    "TC2 Power inductor,27,judged",
    "TC2 Power inductor,130,judged",
    "Power inductor,-120,judged",
    "Voltage regulator (°C),27,judged",
    "Battery holder,0,judged",
    "TC2 near heater,27,judged",
    "TC2 low profile cap,27,judged",
    "U3 voltage reference,-10,judged",
    "Filter choke,-10,judged",
    "Real time clock,27,judged",
    "TC2 max,27,judged",
    "功率电感,27,judged",
    "Low profile cap,27,asked",
    "Low profile cap,-10,named",
    "TC1 max,0,named",
    "TC1 setpoint,27,named",
    "Oven target temp (°C),27,named",
    "设定温度,27,named",
    "Heater (°C),27,named",
    "Output (V),27,named",
    "Cold junction,-170,named"
  })
  void aWordInItsHeadingDoesNotDropAProbe(String heading, int above, String outcome) {
    OvenLog log =
        read(
            IntStream.rangeClosed(0, 440)
                .mapToObj(
                    s -> {
                      int rise = 220 - Math.abs(s - 220);
                      return s + "," + (25 + rise) + "," + (25 + rise * (220 + above) / 220.0);
                    })
                .collect(Collectors.joining("\n", "Time (s),TC1," + heading + "\n", "\n")));

    assertThat(log.probes()).hasSize(outcome.equals("judged") ? 2 : 1);
    assertThat(log.questions()).hasSize(outcome.equals("asked") ? 1 : 0);
    assertThat(log.understood())
        .anyMatch(sentence -> sentence.text().contains("'" + heading + "'"));
  }

  @ParameterizedTest
  @CsvSource({"mm:ss.0,0", "h:mm:ss,0.999", "yyyy-mm-dd hh:mm,46000.999", "General,46000.999"})
  void readsAWorkbooksTimesByValue(String format, double start) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      CellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      Sheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("Time");
      sheet.getRow(0).createCell(1).setCellValue("Temp");
      for (int i = 0; i <= 440; i++) {
        Row row = sheet.createRow(i + 1);
        row.createCell(0).setCellValue(start + i / 86_400.0);
        row.getCell(0).setCellStyle(style);
        row.createCell(1).setCellValue(245 - Math.abs(i - 220));
      }
      book.write(bytes);
    }
    assertRun(OvenLogs.read(InputFile.of("log.xlsx", bytes.toByteArray()), LogOptions.NONE));
  }

  @Test
  void previewsALogThatIsUnclear() {
    LogPreview preview =
        OvenLogs.preview(
            file(log("", "%1$.1f %2$.2f %5$.2f 1")), LogOptions.parse(Map.of("column", "none")));
    assertThat(preview.columns())
        .extracting(LogPreview.Column::role)
        .containsExactly(ColumnRole.TIME, ColumnRole.UNCLEAR, ColumnRole.UNCLEAR, ColumnRole.OTHER);
    assertThat(preview.rows().get(1)).containsExactly("0.5", "25.50", "77.90", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hello\n", "Time,Temp\n", "Time,Temp\n0,25\n", "\n\n", "a=1\n"})
  void refusesAFileWithoutReadings(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("no rows of temperature readings");
  }

  private static void assertRun(OvenLog log) {
    assertThat(log.probes()).isNotEmpty();
    for (Probe probe : log.probes()) {
      Curve curve = new Curve(probe);
      assertThat(curve.peak().value()).isCloseTo(245, within(0.06));
      assertThat(curve.timeAbove(217).value()).isCloseTo(56, within(0.1));
      assertThat(curve.peakSeconds()).isCloseTo(220, within(0.1));
    }
  }

  private static OvenLog read(String text) {
    return OvenLogs.read(file(text), LogOptions.NONE);
  }

  private static InputFile file(String text) {
    return InputFile.of("log.txt", text.getBytes(UTF_8));
  }

  private static String log(String header, String row) {
    return log(Locale.US, header, row);
  }

  private static String log(Locale locale, String header, String row) {
    return IntStream.rangeClosed(0, 880)
        .mapToObj(
            i -> {
              double celsius = 245 - Math.abs(i / 2.0 - 220);
              return String.format(
                  locale,
                  row,
                  i / 2.0,
                  celsius,
                  i * 500,
                  START.plusNanos(i * 500_000_000L),
                  celsius * 1.8 + 32,
                  i < 300 ? 150 : i < 440 ? 240 : 50,
                  i,
                  i / 120.0,
                  Math.round(celsius * 1000),
                  i < 300 ? "Preheat" : i < 400 ? "Soak" : i < 460 ? "Reflow" : "Cooling");
            })
        .collect(Collectors.joining("\n", header.isEmpty() ? "" : header + "\n", "\n"))
        .replace("\\n", "\n")
        .replace("\\t", "\t");
  }
}

package partproof.moisture.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.UnclearColumnsException;
import partproof.moisture.BagLabel;

class MoistureLogTest {
  private static final String HEADER = "reel,part,time,event,temperature,humidity~";
  private static final List<String> EVENTS =
      List.of("2026-06-05T08:00:00Z opened 25.0 50.5", "2026-06-15T20:00:00Z reflowed null null");

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "R1,P,2026-06-05 08:00,opened,25,50.5~r1,p,2026-06-15 20:00,reflowed",
        HEADER + "R1,P,6/15/26 8:00 PM,Reflow,-,n/a~,,6/5/26 8:00 AM,OPEN,77 °F,50.5%",
        "Line 2~~EVENT;Date;Time;Temp (°F);RH %;MPN;Reel ID~opened;05.06.2026;8:00;77;50,5;P;R1~reflowed;15.06.2026;20:00",
        "料盘编号,型号,时间,事件,温度(℃),湿度~R1,P,2026年6月5日 上午8:00,开封,25℃,50.5％~R1,P,2026/6/15 20:00,回流焊",
        "reel,part,time (UTC+8),event,room temp,rh~R1,P,2026-06-05 16:00,opened,2.5E+01,50.5~,,2026-06-16 04:00,reflowed"
      })
  void readsALogAsPeopleSaveIt(String log) {
    assertThat(events(read(log))).isEqualTo(EVENTS);
  }

  @ParameterizedTest
  @CsvSource({
    "time (JST), UTC, 03:00",
    "time [CEST], UTC, 10:00",
    "time (+05:30), UTC, 06:30",
    "时间（北京时间）, UTC, 04:00",
    "time (CST), Asia/Shanghai, 04:00",
    "time (CST), America/Chicago, 17:00",
    "time JST, UTC, 03:00",
    "Time (yyyy-mm-dd hh:mm UTC+8), UTC, 04:00",
    "时间 (Time), UTC, 12:00",
    "time (Asia/Shanghai), UTC, 04:00",
    "time (local), Asia/Tokyo, 03:00"
  })
  void takesTheZoneThatAHeadingNames(String heading, ZoneId site, String utc) {
    String log = "reel,part," + heading + ",event\nR1,P,2026-06-15 12:00,opened";
    assertThat(
            MoistureLog.read(
                    InputFile.of("log.csv", log.getBytes(StandardCharsets.UTF_8)),
                    site,
                    null,
                    ColumnMap.NONE)
                .reels()
                .get(0)
                .events()
                .get(0)
                .time())
        .isEqualTo("2026-06-15T" + utc + ":00Z");
  }

  @Test
  void refusesAZoneThatCouldBeSeveral() {
    assertThatThrownBy(() -> read("reel,part,time (CST),event~R1,P,2026-06-15 12:00,opened"))
        .hasMessageContaining("Asia/Shanghai");
  }

  @ParameterizedTest
  @CsvSource({
    "floor life (min), 120, 2",
    "floor_life_weeks, 4, 672",
    "车间寿命（天）, 2, 48",
    "floor life (min), 3 h, 3",
    "floor life, 1.5, 1.5"
  })
  void aFloorLifeIsInItsHeadingsUnit(String heading, String cell, double hours) {
    assertThat(withColumn(heading, cell, "").reels().get(0).label().floorLife()).isEqualTo(hours);
  }

  @ParameterizedTest
  @CsvSource({"TZ offset, ''", "Shift, Shift=time zone"})
  void aColumnGivesTheZone(String heading, String map) {
    assertThat(withColumn(heading, "+08:00", map).reels().get(0).events().get(0).time())
        .isEqualTo("2026-06-15T04:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "Shift, +08:00",
    "Half, PM",
    "Hours already exposed, 20",
    "Bag sealed, 2024-01-05",
    "Unit, F",
    "Void, x",
    "floor life (shifts), 3",
    "temperature (K), 298",
    "humidity (g/m3), 11",
    "date (Shenzhen), 2026-06-15"
  })
  void aColumnThatCouldChangeAFigureStopsItUntilItIsMapped(String heading, String cell) {
    assertThatThrownBy(() -> withColumn(heading, cell, ""))
        .isInstanceOf(UnclearColumnsException.class)
        .hasMessageContaining(heading);
    assertThat(withColumn(heading, cell, heading + "=ignore").reels()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"Operator, Ann", "Date code, 2541", "Quantity, 4000", "Zone, B", "Unit, pcs"})
  void anyOtherColumnIsNamedAsUnread(String heading, String cell) {
    assertThat(withColumn(heading, cell, "").columns().unread()).containsExactly(heading);
  }

  @Test
  void theOtherNumbersTellThousandsFromDecimals() {
    String log = "reel;part;time;event;floor life;temp~R1;P;2026-06-15 12:00;opened;1.500;";
    assertThat(read(log + "24,5").get(0).label().floorLife()).isEqualTo(1500);
    assertThat(read(log + "24.5").get(0).label().floorLife()).isEqualTo(1.5);
    assertThatThrownBy(() -> read(log + "24")).hasMessageContaining("line 2: '1.500' is ambiguous");
  }

  @Test
  void aHeadingGivesTheOrderOfDayAndMonth() {
    assertThat(events(read("reel,part,date (mm/dd/yyyy),time,event~R1,P,05/06/2026,8:00,opened")))
        .containsExactly("2026-05-06T08:00:00Z opened null null");
  }

  private static MoistureLog withColumn(String heading, String cell, String map) {
    return read("reel,part,time,event," + heading + "~R1,P,2026-06-15 12:00,opened," + cell, map);
  }

  @Test
  void tiesAreReversedInANewestFirstFile() {
    String log =
        "R1,P,2026-06-15 09:00,dry,,5~,,2026-06-15 08:00,card,,0~,,2026-06-15 08:00,opened~,,2026-06-01,sealed";
    assertThat(read(HEADER + log).get(0).events())
        .extracting(event -> event.origin())
        .containsExactly("line 5", "line 4", "line 3", "line 2");
  }

  @Test
  void readsTheBagsLabel() {
    LoggedReel reel =
        read("reel,part,date,event,MSL,floor life (days),lot~R1,P,2026-06-01,sealed,5A,2,L7")
            .get(0);
    assertThat(reel.label()).isEqualTo(new BagLabel("5a", 48.0));
    assertThat(reel.lot()).isEqualTo("L7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R1,P,05/06/2026 08:00,opened                          | line 2: .*--date-order.*
          R1,P,15/06/2026 08:00,opened~,,06/16/2026 08:00,dry   | line 3: .*another order.*line 2
          R1,P,2026-06-15,opened                                | line 2: .*no time of day
          R1,P,2026-06-15 08:00,bake                            | line 2: .bake. is not an event.*
          R1,P,2026-06-15 08:00,card                            | line 2: a card needs its humidity.*
          R1,P,2026-06-15 08:00,opened,25,0.75                  | line 2: .*may be a fraction.*
          R1,P,2026-06-15 08:00,opened,25,5,75                  | line 2: .*decimal comma.*
          R1,P,2026-06-15 08:00,opened~R1,Q,2026-06-15 9:00,dry | line 3: the part is .Q.*
          ,P,2026-06-15 08:00,opened                            | line 2: the reel is missing
          """)
  void namesTheRowThatIsUnclear(String rows, String message) {
    assertThatThrownBy(() -> read(HEADER + rows)).hasMessageMatching(message);
  }

  @Test
  void readsAWorkbooksValuesWhateverTheirFormatHides() throws IOException {
    assertThat(events(workbook("2026-06-15 20:00"))).isEqualTo(EVENTS);
  }

  @Test
  void refusesAWorkbookThatConvertedOnlySomeDates() {
    assertThatThrownBy(() -> workbook("15/06/2026 20:00")).hasMessageContaining("swapped");
  }

  @Test
  void refusesASheetOfEventsThatLacksAColumn() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      row(book.createSheet("June"), "reel", "part", "event", "time");
      row(book.createSheet("July"), "reel", "event", "time");
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      InputFile file = InputFile.of("log.xlsx", out.toByteArray());
      assertThatThrownBy(() -> MoistureLog.read(file, ZoneOffset.UTC, null, ColumnMap.NONE))
          .hasMessageContaining("sheet July has no column for the part");
    }
  }

  private static List<LoggedReel> workbook(String reflowed) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      Sheet sheet = book.createSheet("Log");
      row(sheet, "reel", "part", "event", "time", "temperature", "humidity");
      Row opened = row(sheet, "R1", "P", "opened");
      number(opened.createCell(3), 46178 + 8 / 24.0, "m/d/yy");
      number(opened.createCell(4), 25, "0\" °C\"");
      number(opened.createCell(5), 0.505, "0%");
      row(sheet, "", "", "reflowed", reflowed);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return MoistureLog.read(
              InputFile.of("log.xlsx", out.toByteArray()), ZoneOffset.UTC, null, ColumnMap.NONE)
          .reels();
    }
  }

  private static Row row(Sheet sheet, String... texts) {
    Row row = sheet.createRow(sheet.getLastRowNum() + 1);
    for (int i = 0; i < texts.length; i++) {
      row.createCell(i).setCellValue(texts[i]);
    }
    return row;
  }

  private static void number(Cell cell, double value, String format) {
    CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
    style.setDataFormat(cell.getSheet().getWorkbook().createDataFormat().getFormat(format));
    cell.setCellStyle(style);
    cell.setCellValue(value);
  }

  private static List<LoggedReel> read(String log) {
    return read(log, "").reels();
  }

  private static MoistureLog read(String log, String map) {
    byte[] bytes = log.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    return MoistureLog.read(
        InputFile.of("log.csv", bytes),
        ZoneOffset.UTC,
        null,
        ColumnMap.parse(map.lines().toList()));
  }

  private static List<String> events(List<LoggedReel> reels) {
    assertThat(reels).extracting(LoggedReel::name).containsExactly("R1");
    return reels.get(0).events().stream()
        .map(e -> e.time() + " " + e.kind().label() + " " + e.celsius() + " " + e.humidity())
        .toList();
  }
}

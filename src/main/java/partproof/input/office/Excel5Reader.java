package partproof.input.office;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.util.CodePageUtil;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Reads the values of an Excel 5 or 95 workbook (BIFF5), which POI gives only as one text. */
final class Excel5Reader {
  private static final int FORMULA = 0x06;
  private static final int EOF = 0x0A;
  private static final int DATE_MODE = 0x22;
  private static final int PASSWORD = 0x2F;
  private static final int CODE_PAGE = 0x42;
  private static final int SHEET = 0x85;
  private static final int RK_RUN = 0xBD;
  private static final int RICH_LABEL = 0xD6;
  private static final int STYLE = 0xE0;
  private static final int NUMBER = 0x203;
  private static final int LABEL = 0x204;
  private static final int FORMULA_TEXT = 0x207;
  private static final int RK = 0x27E;
  private static final int FORMAT = 0x41E;
  private static final int BOF = 0x809;

  private final String file;
  private final ByteBuffer stream;
  private final WorkbookBuilder builder;
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private int codePage = CodePageUtil.CP_WINDOWS_1252;
  private CellDisplay display = new CellDisplay(false);

  private record Entry(int type, ByteBuffer data) {}

  private Excel5Reader(String file, byte[] records) {
    this.file = file;
    stream = ByteBuffer.wrap(records).order(ByteOrder.LITTLE_ENDIAN);
    builder = new WorkbookBuilder(file);
  }

  static List<Worksheet> read(String file, InputStream records) throws IOException {
    return new Excel5Reader(file, records.readAllBytes()).sheets();
  }

  private List<Worksheet> sheets() throws IOException {
    for (Entry entry : substream()) {
      ByteBuffer data = entry.data();
      switch (entry.type()) {
        case CODE_PAGE -> codePage = word(data, 0);
        case DATE_MODE -> display = new CellDisplay(word(data, 0) == 1);
        case STYLE -> formatOfStyle.add(word(data, 2));
        case FORMAT -> formats.put(word(data, 0), text(data, 3, data.get(2) & 0xFF));
        case SHEET -> {
          if (data.getInt(0) < stream.position()) {
            throw new IOException("sheets overlap");
          }
          stream.position(data.getInt(0));
          cells(substream());
          builder.endSheet(text(data, 7, data.get(6) & 0xFF), data.get(4) != 0);
        }
        default -> {}
      }
    }
    return builder.sheets();
  }

  /** The records up to the next end mark, without those of embedded charts. */
  private List<Entry> substream() {
    List<Entry> entries = new ArrayList<>();
    int depth = 0;
    do {
      int type = stream.getShort() & 0xFFFF;
      int length = stream.getShort() & 0xFFFF;
      ByteBuffer data = stream.slice(stream.position(), length).order(ByteOrder.LITTLE_ENDIAN);
      stream.position(stream.position() + length);
      if (type == PASSWORD) {
        throw OfficeErrors.encrypted(file);
      }
      if (entries.size() > Workbooks.MAX_CELLS) {
        throw BadInputException.overLimit(
            file, Workbooks.MAX_CELLS, Text.of("input.office:excel5_reader.cells"));
      }
      depth += type == BOF ? 1 : type == EOF ? -1 : 0;
      if (depth == 1) {
        entries.add(new Entry(type, data));
      }
    } while (depth > 0);
    return entries;
  }

  private void cells(List<Entry> entries) throws IOException {
    ByteBuffer formula = null;
    for (Entry entry : entries) {
      ByteBuffer data = entry.data();
      switch (entry.type()) {
        case LABEL, RICH_LABEL -> putText(data, text(data, 8, word(data, 6)));
        case NUMBER -> putNumber(data, 0, word(data, 4), data.getDouble(6));
        case RK, RK_RUN -> {
          for (int at = 4; at + 6 <= data.limit(); at += 6) {
            putNumber(data, at / 6, word(data, at), RKUtil.decodeNumber(data.getInt(at + 2)));
          }
        }
        case FORMULA -> {
          formula = data;
          // A result that is no number ends in FFFF; a text follows in a record of its own.
          if (word(data, 12) != 0xFFFF) {
            putNumber(data, 0, word(data, 4), data.getDouble(6));
          }
        }
        case FORMULA_TEXT -> putText(Objects.requireNonNull(formula), text(data, 2, word(data, 0)));
        default -> {}
      }
    }
  }

  private void putText(ByteBuffer cell, String text) {
    builder.put(word(cell, 0), word(cell, 2), CellDisplay.text(text, style(word(cell, 4))));
  }

  private void putNumber(ByteBuffer cell, int offset, int style, double value) {
    builder.put(word(cell, 0), word(cell, 2) + offset, display.number(value, style(style)));
  }

  private CellDisplay.Style style(int index) {
    int id = index < formatOfStyle.size() ? formatOfStyle.get(index) : 0;
    return new CellDisplay.Style(
        id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)), Lettering.PLAIN);
  }

  private String text(ByteBuffer data, int at, int length) throws IOException {
    byte[] bytes = new byte[length];
    data.get(at, bytes);
    return CodePageUtil.getStringFromCodePage(bytes, codePage);
  }

  private static int word(ByteBuffer data, int at) {
    return data.getShort(at) & 0xFFFF;
  }
}

package partproof.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;

class Excel5Test {
  private final ByteBuffer records = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);

  @Test
  void readsTextInItsCodePageAndNumbers() throws IOException {
    begin(0x809, 0);
    begin(0x42, 2).putShort((short) 936);
    begin(0x85, 8).putInt(26).putShort((short) 0).put((byte) 1).put((byte) 'S');
    begin(0x0A, 0);
    begin(0x809, 0);
    begin(0x204, 12).put(new byte[6]).putShort((short) 4).put("位号".getBytes("GBK"));
    begin(0x27E, 10).putShort((short) 0).putShort((short) 1).putShort((short) 0).putInt(7 << 2 | 2);
    begin(0x0A, 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(records.array()), "Book");
      container.writeFilesystem(bytes);
    }
    TableRow row =
        TableFile.read(InputFile.of("old.xls", bytes.toByteArray())).get(0).rows().get(0);
    assertThat(row.texts()).containsExactly("位号", "7");
    assertThat(row.place(1)).isEqualTo("S!B1");
  }

  private ByteBuffer begin(int type, int length) {
    return records.putShort((short) type).putShort((short) length);
  }
}

package partproof.input.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.Zips;

class ZipArchiveTest {
  private static final int FLAGS = 8;
  private static final int CHECKSUM = 16;
  private static final int SIZE = 24;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GBK"})
  void listsTheVisibleFilesInOrder(String charset) throws IOException {
    String entries =
        "灯珠\\规格书.txt,second,a.txt,first,empty/,,__MACOSX/a.txt,x,.git/config,x,b/~$a.docx,x,Thumbs.db,x";
    List<ListedFile> files = files(Zips.namedIn(Charset.forName(charset), entries.split(",", -1)));
    assertThat(files).extracting(ListedFile::path).containsExactly("a.txt", "灯珠/规格书.txt");
    assertThat(files.get(1).read().name()).isEqualTo("规格书.txt");
    assertThat(files.get(1).read().text()).isEqualTo("second");
  }

  @ParameterizedTest
  @CsvSource({
    FLAGS + ", 524297, encrypted",
    CHECKSUM + ", 1, damaged",
    SIZE + ", 2, damaged",
    SIZE + ", 200000000, limit of 100 MB"
  })
  void oneBadEntryLeavesTheOthersReadable(int field, int value, String message) throws IOException {
    byte[] zip = Zips.of("a.txt", "first", "b.txt", "second");
    int header = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(header + field, value);
    List<ListedFile> files = files(zip);
    assertThatThrownBy(files.get(0)::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.txt", message);
    assertThat(files.get(1).read().text()).isEqualTo("second");
  }

  @Test
  void refusesACutOffArchiveAndOneWithTooManyFiles() throws IOException {
    byte[] zip = Zips.of("a.txt", "first");
    assertThatThrownBy(() -> files(Arrays.copyOf(zip, zip.length - 30)))
        .hasMessageContaining("cut off");
    String[] many =
        IntStream.rangeClosed(0, ZipArchive.MAX_ENTRIES)
            .boxed()
            .flatMap(i -> Stream.of(i + ".txt", ""))
            .toArray(String[]::new);
    assertThatThrownBy(() -> files(Zips.of(many))).hasMessageContaining("limit of 10000 files");
  }

  private static List<ListedFile> files(byte[] zip) {
    return ZipArchive.of(InputFile.of("sheets.zip", zip)).files();
  }
}

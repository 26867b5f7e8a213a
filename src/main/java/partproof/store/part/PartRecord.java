package partproof.store.part;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Claims;
import partproof.part.Part;
import partproof.part.json.PartJson;
import partproof.store.Names;
import partproof.text.Text;

/** One revision as a YAML file: what {@code export} writes and the catalogue ships. */
public final class PartRecord {
  private static final String FORMAT_FIELD = "partproof_record";
  private static final String FORMAT = "1";

  /** YAML cut off at a line end is still YAML, so a record closes with the end-of-document mark. */
  private static final String END = "...";

  private static final int HEAD_BYTES = 2048;

  private PartRecord() {}

  public static String write(Part part) {
    return FORMAT_FIELD + ": " + FORMAT + "\n" + Yamls.write(PartJson.whole(part)) + END + "\n";
  }

  /** Whether the file says that it is a record, in whatever encoding. */
  public static boolean isRecord(InputFile file) {
    int length = Math.min(file.bytes().length, HEAD_BYTES);
    String head = new String(file.bytes(), 0, length, StandardCharsets.ISO_8859_1);
    return head.replace("\0", "").contains(FORMAT_FIELD);
  }

  public static Part read(InputFile file) {
    String text = file.unicodeText();
    if (text.lines().noneMatch(line -> line.strip().equals(END))) {
      throw new BadInputException(
          Text.of("store.part:part_record.cut_off_part_record", file.name()));
    }
    try {
      JsonNode json = Yamls.read(text);
      if (!json.required(FORMAT_FIELD).asText().equals(FORMAT)) {
        throw new BadInputException(
            Text.of("store.part:part_record.record_newer_partproof_upgrade", file.name()));
      }
      RecordCheck.check(json);
      Part part = PartJson.read(json);
      return new Part(
          Names.checked(Text.of("store.part:part_record.part_number", file.name()), part.mpn()),
          Names.checked(Text.of("store.part:part_record.revision", file.name()), part.revision()),
          part.source(),
          Claims.in(part.whole(), null));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new BadInputException(
          Text.of("store.part:part_record.not_valid_part_record", file.name(), e.getMessage()), e);
    }
  }
}

package partproof.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** Reads a user's JSON, with the comments and trailing commas that hand-edited files have. */
public final class JsonFile {
  private static final int MAX_DEPTH = 200;
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private JsonFile() {}

  public static JsonNode read(InputFile file) {
    String text = file.text();
    try {
      return MAPPER.readTree(text);
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          Text.of("input.text:json_file.nests_deeper_than_levels", file.name(), MAX_DEPTH), e);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      boolean cutOff = e.getOriginalMessage().contains("end-of-input");
      String fault =
          cutOff
              ? Text.of("input.text:json_file.cut_off_json_ends", file.name())
              : Text.of("input.text:json_file.not_valid_json", file.name());
      throw new BadInputException(
          at == null
              ? fault
              : Text.of("input.text:json_file.at", fault, at.getLineNr(), at.getColumnNr()),
          e);
    }
  }

  /** Empty if the text is not JSON. */
  public static Optional<JsonNode> parse(String text) {
    try {
      return Optional.of(MAPPER.readTree(text));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** The line on which the value at a JSON pointer starts; 0 if there is none. */
  public static int lineOf(InputFile file, String pointer) {
    try (JsonParser parser = MAPPER.createParser(file.text())) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
          return parser.currentTokenLocation().getLineNr();
        }
      }
      return 0;
    } catch (IOException unreadable) {
      return 0;
    }
  }
}

package partproof.board.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import partproof.board.model.Board;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.input.BadInputException;
import partproof.text.Text;

/** A board of EasyEDA Standard, whose positions are all absolute and seen from the front. */
final class EasyEdaBoard {
  private static final Pattern PARTS = Pattern.compile("#@$", Pattern.LITERAL);

  private record Drawn(String text, Place place) {}

  private final String file;
  private final BoardBuilder board = new BoardBuilder();
  private final List<Drawn> shapes = new ArrayList<>();
  private String docType = "";
  private int loosePads;

  private EasyEdaBoard(String file) {
    this.file = file;
  }

  static Board read(String file, byte[] utf8) {
    EasyEdaBoard reader = new EasyEdaBoard(file);
    reader.parse(utf8);
    switch (reader.docType) {
      case "3", "14" -> reader.shapes.forEach(reader::shape);
      case "1", "5" -> throw OtherFiles.refusal(file, OtherFiles.EASYEDA_SCHEMATIC);
      case "2", "4" -> throw OtherFiles.refusal(file, OtherFiles.LIBRARY);
      default -> throw OtherFiles.unknown(file);
    }
    return reader.board.build(file, "EasyEDA board");
  }

  private void parse(byte[] utf8) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth(Place.MAX_DEPTH).build();
    try (JsonParser json =
        JsonFactory.builder().streamReadConstraints(limits).build().createParser(utf8)) {
      try {
        json.nextToken();
        document(json);
        if (json.nextToken() != null) {
          throw place(json).bad(Text.of("board.read:easy_eda_board.text_follows_last_bracket"));
        }
      } catch (IOException e) {
        if (json.getParsingContext().getNestingDepth() >= Place.MAX_DEPTH) {
          throw place(json).tooDeep();
        }
        throw json.currentLocation().getByteOffset() >= utf8.length
            ? place(json).cutOff()
            : place(json).bad(Text.of("board.read:easy_eda_board.json_damaged"));
      }
    } catch (IOException e) {
      throw new BadInputException(Text.of("board.read:easy_eda_board.not_json", file), e);
    }
  }

  private void document(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && Set.of("head", "dataStr", "result").contains(name)) {
        document(json);
      } else if (value == JsonToken.START_ARRAY && Set.of("shape", "PCBlib").contains(name)) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          if (shapes.size() == Place.MAX_ITEMS) {
            throw place(json).tooMany(Text.of("board.read:easy_eda_board.shapes"));
          }
          shapes.add(new Drawn(json.getText(), place(json)));
          json.skipChildren();
        }
      } else if (value.isScalarValue() && (name.equals("docType") || name.equals("head"))) {
        // In old files the head is itself a string of fields, with the type first.
        docType = json.getText().split("~", 2)[0];
      } else {
        json.skipChildren();
      }
    }
  }

  private Place place(JsonParser json) {
    return new Place(file, json.currentLocation().getLineNr());
  }

  private void shape(Drawn drawn) {
    List<EasyEdaShape> parts =
        PARTS
            .splitAsStream(drawn.text())
            .limit(Place.MAX_ITEMS + 1L)
            .map(text -> EasyEdaShape.of(text, drawn.place()))
            .toList();
    if (parts.size() > Place.MAX_ITEMS) {
      throw drawn.place().tooMany(Text.of("board.read:easy_eda_board.shapes"));
    }
    List<Pad> pads = new ArrayList<>();
    Map<String, String> texts = new HashMap<>();
    for (EasyEdaShape part : parts) {
      switch (part.text(0)) {
        case "PAD" -> pad(part).ifPresent(pads::add);
        case "TEXT" -> texts.putIfAbsent(part.text(1), part.text(10));
        case "HOLE" -> board.hole(part.point(1), 2 * part.length(3));
        default -> part.cuts().forEach(board::edge);
      }
    }
    if (drawn.text().startsWith("LIB~")) {
      board.add(component(parts.get(0), texts, pads));
    } else if (!pads.isEmpty() && !pads.get(0).net().isEmpty()) {
      // A pad on its own is where a wire is soldered, and often the board's only supply.
      loosePads++;
      board.add(
          new BoardBuilder.Placed(
              "PAD" + loosePads, "", "PAD", new Fields(), pads, Side.FRONT, drawn.place().line()));
    }
  }

  private static BoardBuilder.Placed component(
      EasyEdaShape lib, Map<String, String> texts, List<Pad> pads) {
    Fields fields = new Fields();
    String footprint = "";
    String[] pairs = lib.text(3).split("`", -1);
    for (int i = 0; i + 1 < pairs.length; i += 2) {
      fields.put(pairs[i], pairs[i + 1]);
      footprint = pairs[i].equals("package") ? pairs[i + 1] : footprint;
    }
    return new BoardBuilder.Placed(
        texts.getOrDefault("P", ""),
        texts.getOrDefault("N", ""),
        footprint,
        fields,
        pads,
        lib.text(7).equals("2") ? Side.BACK : Side.FRONT,
        lib.place().line());
  }

  /** Shape, x, y, width, height, layer, net, number, hole radius, corners, angle; 15 is plating. */
  private Optional<Pad> pad(EasyEdaShape pad) {
    Side side =
        switch (pad.text(6)) {
          case "1" -> Side.FRONT;
          case "2" -> Side.BACK;
          default -> Side.BOTH;
        };
    if (side == Side.BOTH && pad.text(15).equals("N") && pad.text(7).isEmpty()) {
      board.hole(pad.point(2), 2 * pad.length(9));
      return Optional.empty();
    }
    double degrees = pad.text(11).isEmpty() ? 0 : pad.place().number(pad.text(11));
    List<Point> corners = pad.text(1).equals("POLYGON") ? pad.path(10).get(0) : List.of();
    Box box =
        corners.isEmpty()
            ? Box.around(pad.point(2), pad.length(4), pad.length(5), degrees)
            : Box.around(corners);
    return Optional.of(box.pad(pad.text(8), pad.text(7), "", side));
  }
}

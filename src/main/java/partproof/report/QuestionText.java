package partproof.report;

import java.util.List;
import java.util.function.Function;
import partproof.report.Question.Ask;
import partproof.text.Message;
import partproof.text.Text;

/** The sentence that asks for what some findings lack. */
final class QuestionText {
  private static final int MOST_NAMED = 8;

  private QuestionText() {}

  static Message of(List<Ask> asks, List<Finding> waiting) {
    Message subjects = named(waiting, Finding::subject);
    if (asks.isEmpty()) {
      return Message.of(
          "report:question_text.what_would_settle", named(waiting, Finding::rule), subjects);
    }
    Missing first = asks.get(0).missing();
    return switch (first.kind()) {
      case OPTION -> option(first.name(), asks, subjects);
      case VALUE, READING -> keys(asks, subjects);
      case SHEET ->
          Message.of("report:question_text.which_datasheet_right", named(asks, Ask::label));
      case MEASUREMENT ->
          Message.of(
              "report:question_text.what_does_measurement_show", named(waiting, Finding::rule));
      case INPUT -> input(first.name(), subjects);
    };
  }

  private static Message keys(List<Ask> asks, Message subjects) {
    Message parts = named(asks, Ask::number);
    Message owner = parts.isEmpty() ? subjects : parts;
    Message keys = named(asks, ask -> Text.of("report:question_text.format", ask.label()));
    return asks.stream().allMatch(ask -> ask.missing().kind() == Missing.Kind.READING)
        ? Message.of("report:question_text.which_reading_holds", owner, keys)
        : Message.of("report:question_text.what_does_maker_give", owner, keys);
  }

  private static Message option(String name, List<Ask> asks, Message subjects) {
    Message nets = named(asks, ask -> ask.missing().of());
    return switch (name) {
      case "rail" ->
          nets.isEmpty()
              ? Message.of("report:question_text.what_voltage_reaches", subjects)
              : Message.of("report:question_text.what_voltage", nets);
      case "part" -> Message.of("report:question_text.which_part_fitted", subjects);
      case "bom" -> Message.of("report:question_text.which_bom_lists_parts");
      case "supply" -> Message.of("report:question_text.what_voltage_supplies_leds");
      case "logic" -> Message.of("report:question_text.what_data_signal_high");
      case "chip" -> Message.of("report:question_text.which_chip_runs_firmware");
      case "library-version" -> Message.of("report:question_text.which_version_firmware_library");
      case "define" -> Message.of("report:question_text.which_macros_firmware_built");
      case "pixels" -> Message.of("report:question_text.how_many_pixels_there");
      case "paste" -> Message.of("report:question_text.which_solder_paste_used");
      case "level" -> Message.of("report:question_text.which_moisture_level_bag", subjects);
      case "floor-life" -> Message.of("report:question_text.which_floor_life_bag", subjects);
      default -> Message.of("report:question_text.what_should", Text.optionLabel(name), subjects);
    };
  }

  private static Message input(String name, Message subjects) {
    return switch (name) {
      case "polarity" -> Message.of("report:question_text.which_way_round_meant", subjects);
      case "geometry" -> Message.of("report:question_text.where_board_pads", subjects);
      case "opened" -> Message.of("report:question_text.when_bag_opened", subjects);
      case "sealed" -> Message.of("report:question_text.when_bag_sealed", subjects);
      case "placed" -> Message.of("report:question_text.when_were_parts_placed", subjects);
      case "bake_start" -> Message.of("report:question_text.when_did_bake_start", subjects);
      case "card" -> Message.of("report:question_text.what_did_humidity_card", subjects);
      case "offer" -> Message.of("report:question_text.what_do_parts_cost", subjects);
      case "part number" -> Message.of("report:question_text.which_part_number_meant", subjects);
      default -> Message.of("report:question_text.can_input_give", name, subjects);
    };
  }

  private static <T> Message named(List<T> items, Function<T, String> name) {
    List<String> all = items.stream().map(name).filter(text -> !text.isEmpty()).distinct().toList();
    return all.size() <= MOST_NAMED
        ? Message.list(all)
        : Message.of(
            "report:question_text.more",
            all.subList(0, MOST_NAMED - 1),
            all.size() - MOST_NAMED + 1);
  }
}

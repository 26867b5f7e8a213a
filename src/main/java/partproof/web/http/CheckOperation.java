package partproof.web.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Option;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.text.Message;

/** A check's route as OpenAPI describes it. */
final class CheckOperation {
  private CheckOperation() {}

  static void describe(Check<?> check, ObjectNode operation) {
    operation.put("summary", words(check.message("summary")));
    operation.put("description", words(Message.of("checks:filed")));
    ObjectNode schema =
        operation
            .withObjectProperty("requestBody")
            .put("required", true)
            .withObject("/content/multipart~1form-data/schema")
            .put("type", "object");
    ObjectNode fields = schema.withObjectProperty("properties");
    for (Input input : check.inputs()) {
      fields
          .putObject(input.name())
          .put("type", "string")
          .put("contentMediaType", "application/octet-stream")
          .put("description", words(Message.of(input.help())));
      if (input.need() == Input.Need.REQUIRED) {
        schema.withArrayProperty("required").add(input.name());
      }
    }
    check.allOptions().forEach(option -> describe(option, fields.putObject(option.name())));
    ObjectNode responses = operation.putObject("responses");
    responses.putObject("201").put("$ref", "#/components/responses/Report");
    responses.putObject("default").put("$ref", "#/components/responses/Problem");
  }

  private static void describe(Option option, ObjectNode field) {
    switch (option.kind()) {
      case TEXT, AMOUNT, LISTED -> field.put("type", "string");
      case NUMBER -> field.put("type", "number");
      case WHOLE_NUMBER -> field.put("type", "integer").put("minimum", 1);
      case YES_NO, FLAG -> field.put("type", "boolean");
      case CHOICE -> option.choices().forEach(field.putArray("enum")::add);
      case MAPPING -> field.put("type", "array").putObject("items").put("type", "string");
    }
    field.put("description", words(Message.of(option.help())));
  }

  private static String words(Message message) {
    return message.in(Audience.current().on(Medium.API));
  }
}

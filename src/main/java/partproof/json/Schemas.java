package partproof.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import com.github.victools.jsonschema.module.jackson.JacksonModule;
import com.github.victools.jsonschema.module.jackson.JacksonOption;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;

/** The JSON Schema of a record as {@link Json} writes it. */
public final class Schemas {
  private Schemas() {}

  public static ObjectNode of(Class<?> record) {
    SchemaGeneratorConfigBuilder config =
        new SchemaGeneratorConfigBuilder(SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
            .with(Option.INLINE_ALL_SCHEMAS, Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES)
            .without(Option.SCHEMA_VERSION_INDICATOR);
    config
        .forTypesInGeneral()
        .withCustomDefinitionProvider((type, context) -> plain(type.getErasedType()));
    config.with(new JacksonModule(JacksonOption.RESPECT_JSONPROPERTY_ORDER));
    config
        .forFields()
        .withRequiredCheck(Schemas::isAlwaysWritten)
        .withPropertyNameOverrideResolver(
            field -> new PropertyNamingStrategies.SnakeCaseStrategy().translate(field.getName()));
    return new SchemaGenerator(config.build()).generateSchema(record);
  }

  private static boolean isAlwaysWritten(FieldScope field) {
    return !field.getRawMember().getAnnotatedType().isAnnotationPresent(Nullable.class)
        && field.getAnnotationConsideringFieldAndGetter(JsonInclude.class) == null
        && !field.getDeclaringType().getErasedType().isAnnotationPresent(JsonInclude.class);
  }

  /** For the types that are not written field by field. */
  private static @Nullable CustomDefinition plain(Class<?> type) {
    ObjectNode schema = JsonNodeFactory.instance.objectNode();
    if (type.isEnum()) {
      schema.set("enum", Json.MAPPER.valueToTree(type.getEnumConstants()));
    } else if (type == Message.class) {
      schema.put("type", "string");
    } else if (JsonNode.class.isAssignableFrom(type)) {
      schema.put("additionalProperties", true);
    } else {
      return null;
    }
    return new CustomDefinition(schema, true);
  }
}

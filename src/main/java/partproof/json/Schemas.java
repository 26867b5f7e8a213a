package partproof.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.CustomDefinitionProviderV2;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import com.github.victools.jsonschema.module.jackson.JacksonModule;
import com.github.victools.jsonschema.module.jackson.JacksonOption;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;

/** The JSON Schema of a record as {@link Json} writes it. */
public final class Schemas {
  private Schemas() {}

  /** A type that is {@code named} is not described again, but referred to by that address. */
  public static ObjectNode of(Class<?> record, Map<Class<?>, String> named) {
    CustomDefinitionProviderV2 references =
        (type, context) ->
            type.getErasedType() == record ? null : reference(named.get(type.getErasedType()));
    SchemaGeneratorConfigBuilder config =
        new SchemaGeneratorConfigBuilder(SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
            .with(Option.INLINE_ALL_SCHEMAS, Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES)
            .without(Option.SCHEMA_VERSION_INDICATOR);
    config
        .forTypesInGeneral()
        .withCustomDefinitionProvider(references)
        .withCustomDefinitionProvider((type, context) -> plain(type.getErasedType()));
    config.with(new JacksonModule(JacksonOption.RESPECT_JSONPROPERTY_ORDER));
    // An unwrapped component is offered only to the providers that come after Jackson's.
    config.forTypesInGeneral().withCustomDefinitionProvider(references);
    config
        .forFields()
        .withRequiredCheck(Schemas::isAlwaysWritten)
        .withPropertyNameOverrideResolver(
            field -> new PropertyNamingStrategies.SnakeCaseStrategy().translate(field.getName()));
    ObjectNode schema = new SchemaGenerator(config.build()).generateSchema(record);
    for (JsonNode parent : schema.findParents("$ref")) {
      // Generators of clients pass over the fields beside a reference, unless it is in an allOf.
      if (parent instanceof ObjectNode extended && extended.has("properties")) {
        extended.withArrayProperty("allOf").addObject().set("$ref", extended.remove("$ref"));
      }
    }
    return schema;
  }

  private static boolean isAlwaysWritten(FieldScope field) {
    return !field.getRawMember().getAnnotatedType().isAnnotationPresent(Nullable.class)
        && field.getAnnotationConsideringFieldAndGetter(JsonInclude.class) == null
        && !field.getDeclaringType().getErasedType().isAnnotationPresent(JsonInclude.class);
  }

  private static @Nullable CustomDefinition reference(@Nullable String address) {
    return address == null
        ? null
        : new CustomDefinition(JsonNodeFactory.instance.objectNode().put("$ref", address), true);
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

package dev.envbinder.internal.describe;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.spi.Constraint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a JSON Schema for an object of the variables, such as a Helm chart's {@code env}. It lets
 * through all that a bind accepts, and so some of what a bind refuses.
 */
public final class JsonSchema {
  private static final String NUMBER = "[+-]?[0-9.][0-9_.]*([eE][+-]?[0-9]+)?";
  private static final List<String> TRUTHS =
      List.of("true", "false", "yes", "no", "on", "off", "y", "n", "t", "f", "1", "0");

  private JsonSchema() {}

  public static String of(TypeModel root) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Map<String, Object> patterns = new LinkedHashMap<>();
    List<Object> required = new ArrayList<>();
    List<Object> alternatives = new ArrayList<>();
    List<Catalog.Item> items = Catalog.of(root);
    List<String> names = items.stream().flatMap(item -> item.variable().allNames.stream()).toList();
    for (Catalog.Item item : items) {
      SettingModel variable = item.variable();
      boolean needed = variable.isRequired() && item.condition().isEmpty();
      boolean sole = needed && variable.allNames.size() == 1;
      // Variants may each declare the same name, and a pattern also applies to names of others.
      if (NamePatterns.isOpen(variable.name)) {
        String pattern = NamePatterns.of(variable.name, names);
        patterns.merge(pattern, value(item, false), JsonSchema::either);
        for (Catalog.Item other : items) {
          if (other.variable().allNames.stream()
              .anyMatch(n -> NamePatterns.mayCover(variable.name, n))) {
            patterns.merge(pattern, value(other, false), JsonSchema::either);
          }
        }
      } else {
        properties.merge(variable.name, value(item, sole), JsonSchema::either);
      }
      if (sole) {
        required.add(variable.name);
      } else if (needed) {
        List<?> any = variable.allNames.stream().map(n -> Map.of("required", List.of(n))).toList();
        alternatives.add(Map.of("anyOf", any));
      }
    }
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("title", root.typeName());
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put("patternProperties", patterns);
    schema.put("required", required);
    schema.put("allOf", alternatives);
    schema.values().removeIf(value -> value.equals(List.of()) || value.equals(Map.of()));
    return json(schema, "") + "\n";
  }

  private static Object either(Object one, Object other) {
    return Map.of("anyOf", List.of(one, other));
  }

  private static Map<String, Object> value(Catalog.Item item, boolean mustBeSet) {
    SettingModel variable = item.variable();
    Map<String, Object> schema = new LinkedHashMap<>();
    List<String> facts = new ArrayList<>(List.of(variable.type));
    facts.addAll(item.notes());
    schema.put(
        "description", (variable.description + " (" + String.join("; ", facts) + ")").strip());
    List<String> types = new ArrayList<>(List.of("string", "number", "boolean"));
    schema.put("type", types);
    switch (variable.type) {
      case "byte", "short", "int", "long", "BigInteger", "port" ->
          number(schema, types, "integer", variable);
      case "float", "double", "BigDecimal" -> number(schema, types, "number", variable);
      case "boolean" -> schema.put("pattern", anyOf(TRUTHS));
      default -> {
        if (!variable.choices.isEmpty() && !variable.type.matches(".*[<\\[(].*")) {
          schema.put("pattern", anyOf(variable.choices));
          schema.put("examples", variable.choices);
        }
      }
    }
    // A document's list arrives as JSON, which any converter of the user's may read.
    if (variable.isList() || variable.type.matches(".* \\((json|[A-Z].*)\\)")) {
      types.add("array");
    }
    if (variable.isMap()) {
      types.add("object");
    }
    if (!mustBeSet) {
      types.add("null");
    }
    if (mustBeSet && !variable.allowEmpty) {
      schema.put("minLength", 1);
    }
    if (variable.defaultText != null && variable.defaultText.equals(item.defaultText())) {
      schema.put("default", variable.defaultText);
    }
    if (item.isSecret()) {
      schema.put("writeOnly", true);
    }
    return schema;
  }

  private static void number(
      Map<String, Object> schema, List<String> types, String type, SettingModel variable) {
    types.retainAll(List.of("string"));
    types.add(type);
    schema.put("pattern", "^\\s*(" + NUMBER + ")?\\s*$");
    if (variable.type.equals("port")) {
      schema.put("minimum", 0);
      schema.put("maximum", 65_535);
    }
    for (Constraint constraint : variable.constraints) {
      List<Object> arguments = constraint.arguments();
      Object bound = arguments.isEmpty() ? 0 : arguments.get(0);
      boolean open = arguments.contains(false) || constraint.name().matches("Positive|Negative");
      if (constraint.name().matches(".*Min|Positive.*")) {
        schema.put(open ? "exclusiveMinimum" : "minimum", bound);
      } else if (constraint.name().matches(".*Max|Negative.*")) {
        schema.put(open ? "exclusiveMaximum" : "maximum", bound);
      }
    }
  }

  /** Schemas have no flag for letter case, so each letter becomes a class. */
  private static String anyOf(List<String> words) {
    List<String> spellings = new ArrayList<>();
    for (String word : words) {
      StringBuilder spelling = new StringBuilder();
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        if (Character.isLetter(c)) {
          spelling.append("[" + Character.toUpperCase(c) + Character.toLowerCase(c) + "]");
        } else {
          spelling.append(
              c == '_' || c == '-' ? "[_-]?" : Character.isDigit(c) ? c : "[" + c + "]");
        }
      }
      spellings.add(spelling.toString());
    }
    return "^\\s*(" + String.join("|", spellings) + ")?\\s*$";
  }

  private static String json(Object value, String indent) {
    String inner = indent + "  ";
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> inner + Escapes.json((String) e.getKey()) + ": " + json(e.getValue(), inner))
          .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(e -> json(e, indent)).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? Escapes.json(text) : value.toString();
  }
}

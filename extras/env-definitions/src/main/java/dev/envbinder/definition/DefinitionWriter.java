package dev.envbinder.definition;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Writes every field, in the format's order, as the same ASCII text on every system. */
final class DefinitionWriter {
  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
  private static final ObjectWriter WRITER =
      new ObjectMapper()
          .writer(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                          .withArrayEmptySeparator(""))
                  .withObjectIndenter(INDENT)
                  .withArrayIndenter(INDENT))
          .with(JsonWriteFeature.ESCAPE_NON_ASCII);

  private DefinitionWriter() {}

  static String write(Definition definition) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    ArrayNode env = root.putArray("env");
    definition.env().forEach(variable -> fill(env.addObject(), variable));
    ArrayNode transforms = root.putArray("file_transforms");
    definition.fileTransforms().forEach(transform -> fill(transforms.addObject(), transform));
    root.put("installdir", definition.installDir());
    try {
      return WRITER.writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(ObjectNode node, Variable variable) {
    node.put("env_name", variable.name());
    variable.values().forEach(node.putArray("values")::add);
    node.put("join", variable.join().name().toLowerCase(Locale.ROOT));
    node.put("inherit", variable.inherit());
    node.put("separator", variable.separator());
  }

  private static void fill(ObjectNode node, FileTransform transform) {
    node.put("pattern", transform.pattern());
    transform.files().forEach(node.putArray("in")::add);
    node.put("with", transform.replacement());
    ArrayNode edits = node.putArray("const_transforms");
    for (ConstantTransform edit : transform.constantTransforms()) {
      ObjectNode inner = edits.addObject();
      edit.constants().forEach(inner.putArray("in")::add);
      inner.put("pattern", edit.pattern()).put("with", edit.replacement());
    }
    node.put("pad_with", transform.padding().map(String::valueOf).orElse(null));
  }
}

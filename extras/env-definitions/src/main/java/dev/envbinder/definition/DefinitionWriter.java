package dev.envbinder.definition;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Writes every field, in the format's order, as the same ASCII text on every system. */
final class DefinitionWriter {
  private static final ObjectWriter WRITER =
      new ObjectMapper().writer(new Layout()).with(JsonWriteFeature.ESCAPE_NON_ASCII);

  /** Jackson has options for these two spellings only since 2.17. */
  private static final class Layout extends DefaultPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");

    Layout() {
      indentObjectsWith(INDENT);
      indentArraysWith(INDENT);
    }

    @Override
    public Layout createInstance() {
      return new Layout();
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int items) throws IOException {
      if (items > 0) {
        super.writeEndArray(json, items);
      } else {
        _nesting--;
        json.writeRaw(']');
      }
    }
  }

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

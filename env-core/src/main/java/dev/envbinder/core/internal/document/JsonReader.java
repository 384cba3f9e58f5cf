package dev.envbinder.core.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.io.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON from Jackson's tokens, which keep the text of numbers. Needs Jackson to load. */
final class JsonReader {
  private final Document document;
  private final JsonParser parser;

  private JsonReader(Document document, JsonParser parser) {
    this.document = document;
    this.parser = parser;
  }

  static Node read(Document document) {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNameLength(Limits.FILE)
                    .maxNumberLength(Limits.FILE)
                    .maxStringLength(Limits.FILE)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(document.text())) {
      return new JsonReader(document, parser).root();
    } catch (IOException e) {
      throw new UncheckedIOException("Text in memory cannot fail to be read", e);
    }
  }

  private Node root() throws IOException {
    try {
      if (parser.nextToken() == null) {
        return Node.leaf("", 1, Form.NULL, "");
      }
      Node root = node("", line(), 0);
      if (parser.nextToken() != null) {
        throw document.fault(Kind.SYNTAX, line(), "has more after its JSON value; remove that");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw document.malformed(Format.JSON, at.getLineNr(), at.getColumnNr(), advice(e));
    }
  }

  /** Jackson's own message quotes the file. */
  private static String advice(JsonProcessingException failure) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (message.contains("end-of-input")) {
      return "it ends too soon, so close each quote and bracket";
    } else if (message.contains("comment")) {
      return "remove the comment";
    } else if (message.contains("escape")) {
      return "double each backslash, and write a line end or a tab as \\n or \\t";
    }
    return "put keys and text in double quotes, and a comma between items but none after the last";
  }

  private Node node(String key, int line, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    document.count(line, token.isStructStart() ? depth + 1 : depth);
    if (token == JsonToken.VALUE_NULL) {
      return Node.leaf(key, line, Form.NULL, "");
    } else if (!token.isStructStart()) {
      return document.scalar(key, line, parser.getText());
    }
    boolean mapping = token == JsonToken.START_OBJECT;
    List<Node> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      int childLine = line();
      String childKey = mapping ? parser.currentName() : "";
      if (mapping) {
        parser.nextToken();
      }
      children.add(node(childKey, childLine, depth + 1));
    }
    return new Node(key, line, mapping ? Form.MAPPING : Form.LIST, "", children);
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}

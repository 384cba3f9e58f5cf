package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.JsonTokens.Token;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.text.Library;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON from Jackson's tokens, which keep the text of numbers. */
final class JsonReader {
  private final Document document;
  private final JsonTokens tokens;

  private JsonReader(Document document, JsonTokens tokens) {
    this.document = document;
    this.tokens = tokens;
  }

  static Node read(Document document) {
    String text = document.text();
    try {
      JsonTokens tokens =
          Library.hasJackson2(JsonReader.class)
              ? new Jackson2Tokens(text)
              : new Jackson3Tokens(text);
      return new JsonReader(document, tokens).root();
    } catch (JsonTokens.Malformed e) {
      throw document.malformed(Format.JSON, e.line, e.column, advice(e));
    } catch (IOException e) {
      throw new UncheckedIOException("Text in memory cannot fail to be read", e);
    }
  }

  private Node root() throws IOException {
    Token first = tokens.next();
    if (first == Token.END) {
      return Node.leaf("", 1, Form.NULL, "");
    }
    Node root = node(first, "", tokens.line(), 0);
    if (tokens.next() != Token.END) {
      throw document.fault(
          Kind.SYNTAX, tokens.line(), "has more after its JSON value; remove that");
    }
    return root;
  }

  /** Jackson's own message quotes the file. */
  private static String advice(JsonTokens.Malformed failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("end-of-input")) {
      return "it ends too soon, so close each quote and bracket";
    } else if (message.contains("comment")) {
      return "remove the comment";
    } else if (message.contains("escape")) {
      return "double each backslash, and write a line end or a tab as \\n or \\t";
    }
    return "put keys and text in double quotes, and a comma between items but none after the last";
  }

  private Node node(Token token, String key, int line, int depth) throws IOException {
    boolean nests = token == Token.OBJECT || token == Token.ARRAY;
    document.count(line, nests ? depth + 1 : depth);
    if (token == Token.NULL) {
      return Node.leaf(key, line, Form.NULL, "");
    } else if (!nests) {
      return document.scalar(key, line, tokens.text());
    }
    boolean mapping = token == Token.OBJECT;
    List<Node> children = new ArrayList<>();
    for (Token next = tokens.next(); next != Token.CLOSE; next = tokens.next()) {
      int childLine = tokens.line();
      String childKey = mapping ? tokens.text() : "";
      children.add(node(mapping ? tokens.next() : next, childKey, childLine, depth + 1));
    }
    return new Node(key, line, mapping ? Form.MAPPING : Form.LIST, "", children);
  }
}

package dev.envbinder.definition;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Reads a definition's JSON. A fault names the file and the field, and never quotes the text. */
final class DefinitionReader {
  private static final int LIMIT = 1000;
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final Faults faults = new Faults();
  private final Origin origin;

  private DefinitionReader(Origin origin) {
    this.origin = origin;
  }

  static Definition read(FileText file) {
    if (file.isUndecodable(file.text())) {
      long before = file.text().lines().takeWhile(line -> !file.isUndecodable(line)).count();
      Origin line = Origin.ofLine(file.place(), (int) before + 1);
      throw FileFaults.of(Problem.Kind.SYNTAX, line, FileFaults.undecodable(file));
    }
    return new DefinitionReader(Origin.of(file.place())).definition(tree(file));
  }

  private static JsonNode tree(FileText file) {
    Origin whole = Origin.of(file.place());
    JsonNode root;
    try {
      String text = file.text().substring(file.start());
      checkLimits(text, whole);
      root = MAPPER.readTree(text);
    } catch (JsonProcessingException quotesTheText) {
      JsonLocation at = quotesTheText.getLocation();
      if (at == null) {
        // One of the limits that Jackson has since 2.15, whose message holds only numbers.
        throw FileFaults.of(Problem.Kind.LIMIT, whole, quotesTheText.getOriginalMessage());
      }
      boolean repeated = quotesTheText.getOriginalMessage().startsWith("Duplicate field");
      throw FileFaults.of(
          Problem.Kind.SYNTAX,
          Origin.ofLine(file.place(), Math.max(1, at.getLineNr())),
          repeated
              ? "a field is given twice, before column " + at.getColumnNr() + "; keep one"
              : "malformed JSON at column "
                  + at.getColumnNr()
                  + "; it takes double quotes, doubled backslashes, and no comment or final comma");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!root.isObject()) {
      throw FileFaults.of(Problem.Kind.SYNTAX, whole, "must hold one JSON object, such as {}");
    }
    return root;
  }

  /** Before 2.15, Jackson would overflow the stack on the one, and take minutes over the other. */
  private static void checkLimits(String text, Origin whole) throws IOException {
    try (JsonParser parser = MAPPER.createParser(text)) {
      int depth = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > LIMIT || (token.isNumeric() && parser.getTextLength() > LIMIT)) {
          String message = "nests over %d levels deep, or has a number of over %1$d characters";
          throw FileFaults.of(Problem.Kind.LIMIT, whole, message.formatted(LIMIT));
        }
      }
    }
  }

  private Definition definition(JsonNode root) {
    List<Variable> env = objects(root, "", "env", (node, path) -> variable(node));
    List<FileTransform> transforms = objects(root, "", "file_transforms", this::transform);
    List<Definition> whole = new ArrayList<>();
    attempt("", () -> whole.add(new Definition(env, transforms, text(root, "installdir", ""))));
    faults.throwIfAny("Cannot read a definition");
    return whole.get(0);
  }

  private static Variable variable(JsonNode node) {
    Variable defaults = Variable.of(text(node, "env_name", ""));
    return new Variable(
        defaults.name(),
        texts(node, "values"),
        join(text(node, "join", defaults.join().name())),
        field(node, "inherit", JsonNode::isBoolean, "true or false").asBoolean(defaults.inherit()),
        text(node, "separator", defaults.separator()));
  }

  private static Variable.Join join(String text) {
    try {
      return Converters.enumeration(Variable.Join.values()).parse(text);
    } catch (IllegalArgumentException e) {
      throw mistyped("join", "\"prepend\", \"append\" or \"disallowed\"");
    }
  }

  private FileTransform transform(JsonNode node, String path) {
    List<ConstantTransform> constantTransforms =
        objects(
            node,
            path,
            "const_transforms",
            (inner, unused) ->
                new ConstantTransform(
                    text(inner, "pattern", ""), text(inner, "with", ""), texts(inner, "in")));
    Optional<String> pad =
        Optional.ofNullable(field(node, "pad_with", JsonNode::isTextual, "a string").textValue());
    if (pad.isPresent() && pad.get().length() != 1) {
      throw FileTransform.badPadding();
    }
    return new FileTransform(
        text(node, "pattern", ""),
        text(node, "with", ""),
        texts(node, "in"),
        constantTransforms,
        pad.map(text -> text.charAt(0)));
  }

  /** Reads each object of an array on its own, so that every faulty one is reported. */
  private <T> List<T> objects(
      JsonNode parent, String path, String name, BiFunction<JsonNode, String, T> reader) {
    List<JsonNode> nodes = new ArrayList<>();
    attempt(path, () -> nodes.addAll(items(parent, name, JsonNode::isObject, "an object")));
    List<T> objects = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      JsonNode node = nodes.get(i);
      String inner = path + name + "[" + i + "].";
      attempt(inner, () -> objects.add(reader.apply(node, inner)));
    }
    return objects;
  }

  private void attempt(String path, Runnable step) {
    faults.attempt(step, problem -> Faults.in(path).apply(problem).withOrigin(origin));
  }

  private static List<String> texts(JsonNode parent, String name) {
    return items(parent, name, JsonNode::isTextual, "a string").stream()
        .map(JsonNode::textValue)
        .toList();
  }

  private static List<JsonNode> items(
      JsonNode parent, String name, Predicate<JsonNode> fits, String expected) {
    List<JsonNode> items = new ArrayList<>();
    for (JsonNode item : field(parent, name, JsonNode::isArray, "an array")) {
      if (!fits.test(item)) {
        throw mistyped(name + "[" + items.size() + "]", expected);
      }
      items.add(item);
    }
    return items;
  }

  private static String text(JsonNode parent, String name, String ifAbsent) {
    return field(parent, name, JsonNode::isTextual, "a string").asText(ifAbsent);
  }

  /** Returns the missing node for a field that is absent or null. */
  private static JsonNode field(
      JsonNode parent, String name, Predicate<JsonNode> fits, String expected) {
    if (!parent.hasNonNull(name)) {
      return MAPPER.missingNode();
    } else if (!fits.test(parent.get(name))) {
      throw mistyped(name, expected);
    }
    return parent.get(name);
  }

  private static EnvException mistyped(String field, String expected) {
    return Faults.invalid("", field + " must be " + expected);
  }
}

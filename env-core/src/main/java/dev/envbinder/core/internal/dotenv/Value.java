package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One variable's text or fault, and its evaluation. That pauses at a reference to a value that is
 * not settled yet, so a long chain needs no deep stack. Guarded by its {@link Resolver}.
 *
 * <p>Only plain text and plain references are read here, so that a usual file loads little code.
 * The rest is left to {@link Quotes} and {@link Operators}.
 */
final class Value {
  final String name;

  /** The file's place in the stack, or -1 for a value from another kind of source. */
  final int layer;

  final int definition;

  /** Null unless this is a {@link Formula}'s value. */
  @Nullable Evaluation evaluation;

  boolean settled;

  /** Null if unset or faulty. */
  @Nullable String text;

  /** The fault of this value, or of one that it refers to. */
  @Nullable Problem fault;

  @Nullable Origin origin;

  /** The settled values that it has referred to, by name. */
  Map<String, Value> references = Map.of();

  /** What its {@code ${NAME:=word}} have defined. */
  Map<String, String> assigned = Map.of();

  /** The text so far, while the evaluation is under way. */
  @Nullable StringBuilder partial;

  /** The spelling, without quotes and with LF line ends, and how much of it has been read. */
  String body = "";

  int position;
  boolean doubleQuoted;

  Value(String name, int layer, int definition) {
    this.name = name;
    this.layer = layer;
    this.definition = definition;
  }

  /** Returns a settled value that no file defines. */
  static Value of(String name, @Nullable String text, Origin origin) {
    Value value = new Value(name, -1, -1);
    value.origin = origin;
    value.settle(text, null);
    return value;
  }

  void settle(@Nullable String text, @Nullable Problem fault) {
    this.text = text;
    this.fault = fault;
    settled = true;
    partial = null;
    body = "";
  }

  /** Most values refer to one other, for which the smallest map will do. */
  void refer(Value other, Resolver resolver) {
    if (references.containsKey(other.name)) {
      return;
    }
    resolver.kept++;
    if (references.isEmpty()) {
      references = Map.of(other.name, other);
    } else {
      references = references.size() == 1 ? new LinkedHashMap<>(references) : references;
      references.put(other.name, other);
    }
  }

  boolean isSet() {
    return text != null || fault != null;
  }

  /** Evaluates until this is settled, or else returns the value that must be settled first. */
  @Nullable Value advance(Resolver resolver) {
    Definitions file = resolver.file(layer);
    if (file.isConditional(definition)) {
      return Operators.settleConditional(this, resolver);
    }
    StringBuilder out = partial == null ? start(file) : partial;
    while (!settled && position < body.length()) {
      int dollar = plainEnd();
      out.append(body, position, dollar);
      position = dollar;
      if (dollar == body.length()) {
        break;
      } else if (body.charAt(dollar) == '\\') {
        Quotes.escape(this, file, out);
      } else {
        Value needed = reference(resolver, out);
        if (needed != null) {
          return needed;
        }
      }
    }
    if (!settled && out.length() > Limits.VALUE) {
      ValueFaults.pastLimit(this, file, Limits.PAST_VALUE);
    } else if (!settled) {
      settle(out.toString(), null);
    }
    return null;
  }

  private StringBuilder start(Definitions file) {
    String spelling = file.spelling(definition);
    char first = spelling.charAt(0);
    doubleQuoted = first == '"';
    body = doubleQuoted ? spelling.substring(1, spelling.length() - 1) : spelling;
    StringBuilder out = new StringBuilder();
    partial = out;
    if (file.file.damaged()
        || "'`#".indexOf(first) >= 0
        || spelling.indexOf('\\') >= 0
        || spelling.indexOf('\r') >= 0) {
      Quotes.prepare(this, file, first, out);
    }
    return out;
  }

  private int plainEnd() {
    int i = position;
    while (i < body.length() && body.charAt(i) != '$' && body.charAt(i) != '\\') {
      i++;
    }
    return i;
  }

  private @Nullable Value reference(Resolver resolver, StringBuilder out) {
    boolean braced = body.startsWith("{", position + 1);
    int start = position + (braced ? 2 : 1);
    int end = shellNameEnd(start);
    if (end > start && assigned.isEmpty() && (!braced || body.startsWith("}", end))) {
      Value other = resolver.lookUp(this, body.substring(start, end));
      if (!other.settled) {
        return other;
      }
      if (other.text != null) {
        refer(other, resolver);
        append(other.text, resolver, out);
        position = braced ? end + 1 : end;
        return null;
      }
    }
    return Operators.expand(this, resolver, out);
  }

  private int shellNameEnd(int start) {
    int i = start;
    for (; i < body.length(); i++) {
      char c = body.charAt(i);
      boolean letter = c == '_' || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
      if (!letter && (i == start || c < '0' || c > '9')) {
        break;
      }
    }
    return i;
  }

  /** Adds what a reference gave, within the limits. */
  void append(String expanded, Resolver resolver, StringBuilder out) {
    if (out.length() + (long) expanded.length() > Limits.VALUE) {
      ValueFaults.pastLimit(this, resolver.file(layer), Limits.PAST_VALUE);
    } else if (resolver.isFull()) {
      ValueFaults.pastLimit(this, resolver.file(layer), Limits.PAST_KEPT);
    } else if (!resolver.admit(expanded.length())) {
      ValueFaults.pastLimit(this, resolver.file(layer), Limits.PAST_TOTAL);
    } else {
      out.append(expanded);
    }
  }

  /** Builds the origins of this settled value and of all that it rests on, deepest first. */
  Origin origin(Resolver resolver) {
    Deque<Value> pending = new ArrayDeque<>();
    pending.push(this);
    while (origin == null) {
      Value value = pending.element();
      if (value.origin != null) {
        pending.pop();
        continue;
      }
      Map<String, Origin> known = new LinkedHashMap<>();
      // The JDK has archived the classes that iterate over entries, but not those for values.
      for (Map.Entry<String, Value> entry : value.references.entrySet()) {
        Value reference = entry.getValue();
        if (reference.origin == null) {
          pending.push(reference);
        } else {
          known.put(reference.name, reference.origin);
        }
      }
      if (pending.element() == value) {
        Origin line = resolver.file(value.layer).origin(value.definition);
        value.origin = known.isEmpty() ? line : line.withReferences(known);
      }
    }
    return origin;
  }
}

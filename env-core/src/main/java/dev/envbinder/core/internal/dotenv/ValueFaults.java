package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.expansion.Fault;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.core.internal.text.Masking;
import java.util.List;

/** Words value faults, and settles values with them. None quotes a value. */
final class ValueFaults {
  private ValueFaults() {}

  static void fail(Value value, Definitions file, Kind kind, String message) {
    Origin origin = file.origin(value.definition);
    value.settle(null, Problem.of(kind, value.name, message).withOrigin(origin));
  }

  static void pastLimit(Value value, Definitions file, String limit) {
    fail(value, file, Kind.LIMIT, limit);
  }

  static void ambiguous(Value value, Definitions file, String complaint) {
    fail(value, file, Kind.SYNTAX, complaint + "; use single quotes for literal text");
  }

  static String cycleWith(Value other) {
    return "is in a cycle of references with " + other.name + "; give one a plain value";
  }

  /** Reports the reference at the value's position. */
  static void ofReference(Value value, Definitions file, Fault fault) {
    String name = fault.variable();
    String message = fault.getMessage();
    if (fault.kind() == Kind.MISSING && !name.isEmpty()) {
      int close = value.body.indexOf('}', value.position);
      message =
          BadReference.to(name, value.body, value.position, close + 1)
              + ", which "
              + fault.complaint();
    }
    int line = file.lines[value.definition];
    int later = name.isEmpty() ? -1 : file.last(name);
    if (fault.kind() == Kind.MISSING && later >= 0 && file.lines[later] > line) {
      message += " (line " + file.lines[later] + " defines it too late; move that line up)";
    } else if (fault.kind() != Kind.LIMIT) {
      message = "at " + column(value, file) + ", " + message;
      message += fault.kind() == Kind.INVALID ? "" : " (single quotes keep a $ literal)";
    }
    if (!fault.word().isEmpty() && !Masking.isHidden(value.body, value.position)) {
      message += BadReference.saying(fault.word());
    }
    // The variable itself is set, so it must not count as missing and take a default.
    fail(value, file, fault.kind() == Kind.MISSING ? Kind.INVALID : fault.kind(), message);
  }

  private static String column(Value value, Definitions file) {
    int newline = value.body.lastIndexOf('\n', value.position);
    if (newline >= 0) {
      long inner = value.body.substring(0, value.position + 1).lines().count() - 1;
      long line = file.lines[value.definition] + inner;
      return "line " + line + ", column " + (value.position - newline);
    }
    int start = file.valueStarts[value.definition] + (value.doubleQuoted ? 1 : 0);
    int lineStart = Math.max(Parser.lineStart(file.text, start), file.file.start());
    return "column " + (start + value.position - lineStart + 1);
  }

  /** Returns the exception for a read of a faulty value, under that value's own name. */
  static RuntimeException refusal(String name, Origin origin, Problem fault) {
    boolean own = fault.name().equals(name) && origin.equals(fault.origin());
    String message = own ? fault.message() : "refers to a faulty value: " + fault;
    Kind kind = fault.kind() == Kind.MISSING ? Kind.INVALID : fault.kind();
    Problem problem = Problem.of(kind, name, message).withOrigin(origin).withCause(fault.cause());
    boolean secret = Secrecy.isSecretByName(List.of(name, fault.name()), "", Converted.UNTYPED);
    return new EnvException(secret ? BadReference.masked(problem) : problem);
  }
}

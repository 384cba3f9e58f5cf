package dev.envbinder.core.internal.expansion;

import dev.envbinder.core.Problem.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up variables and, outside files, the positional parameters. */
final class Parameters {
  private final Variables variables;
  private final boolean inFile;
  private final boolean strict;
  private final Budget budget;

  Parameters(Variables variables, boolean inFile, boolean strict, Budget budget) {
    this.variables = variables;
    this.inFile = inFile;
    this.strict = strict;
    this.budget = budget;
  }

  /** Returns the end of the parameter's name that starts at the index, or the index. */
  int nameEnd(String text, int from, int end, boolean braced) {
    int i = Delimiters.nameEnd(text, from, end);
    if (i > from || inFile || from == end) {
      return i;
    }
    while (i < end && Delimiters.isDigit(text.charAt(i)) && (braced || i == from)) {
      i++;
    }
    return i == from && "#*@".indexOf(text.charAt(i)) >= 0 ? i + 1 : i;
  }

  static boolean isList(String name) {
    return name.equals("*") || name.equals("@");
  }

  @Nullable String get(String name, boolean nameable) {
    String value;
    if (isList(name)) {
      List<String> arguments = arguments();
      value = arguments.isEmpty() ? null : join(arguments);
    } else if (name.equals("#")) {
      value = positional(name);
      value = value == null ? String.valueOf(arguments().size()) : value;
    } else {
      boolean positional = Delimiters.isDigit(name.charAt(0));
      value = positional ? positional(name) : variables.get(name, nameable);
    }
    budget.spend(Budget.OBJECT + (value == null ? 0 : value.length()));
    return value;
  }

  /** Returns the value, where no default stands in for an unset one. */
  String require(String name, boolean nameable) {
    String value = get(name, nameable);
    if (value == null) {
      checkUnset(name, nameable);
    }
    return value == null ? "" : value;
  }

  void checkUnset(String name, boolean nameable) {
    if (strict && !isList(name)) {
      throw unset(name, nameable, "is not set; set it, or give a default, as in ${NAME:-}", "");
    }
  }

  Fault unset(String name, boolean nameable, String complaint, String word) {
    return Fault.unset(nameable || !inFile ? name : "", complaint, word);
  }

  void assign(String name, String value) {
    if (Delimiters.nameEnd(name, 0, name.length()) == 0) {
      throw Fault.syntax("assigns to a positional parameter; use :- for a default");
    }
    variables.assign(name, value);
  }

  /** Returns {@code $1} to {@code $#} or, with no count, to the first that is unset. */
  List<String> arguments() {
    String stated = positional("#");
    if (stated != null && !stated.matches("[0-9]{1,6}")) {
      throw new Fault(Kind.INVALID, "#", "needs $# to be a count, below the limit of a million");
    }
    List<String> arguments = new ArrayList<>();
    int count = stated == null ? 999_999 : Integer.parseInt(stated);
    while (arguments.size() < count) {
      String argument = positional(String.valueOf(arguments.size() + 1));
      if (argument == null && stated == null) {
        break;
      }
      budget.spend(Budget.OBJECT);
      arguments.add(argument == null ? "" : argument);
    }
    return arguments;
  }

  /** Expands {@code ${!PREFIX*}}. */
  String namesWith(String prefix) {
    List<String> names = new ArrayList<>();
    for (String name : variables.names(prefix)) {
      budget.spend(Budget.OBJECT + name.length());
      if (name.startsWith(prefix) && Delimiters.nameEnd(name, 0, name.length()) == name.length()) {
        names.add(name);
      }
    }
    names.sort(null);
    return join(names);
  }

  static String join(List<String> words) {
    Budget.checkLength(words.stream().mapToLong(word -> word.length() + 1L).sum() - 1);
    return String.join(" ", words);
  }

  private @Nullable String positional(String name) {
    String value = variables.get(name, true);
    return value == null ? variables.get("$" + name, true) : value;
  }
}

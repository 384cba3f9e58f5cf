package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.core.internal.source.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns of a value that is read as its syntax says, but most likely not as it was meant. */
final class SuspectText {
  static final String UNREPLACED_TOKEN =
      "has an @token@ that the build has not replaced; read the built file, or set it in a layer above";

  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<![$\\\\])\\$\\{([A-Za-z_][\\w.\\[\\]-]*+)([:}])");
  private static final Pattern BUILD_TOKEN = Pattern.compile("@[\\w-]++\\.[\\w.-]++@");

  /** What comes before a colon in the templates of Log4j and Camel, and so is no variable. */
  private static final Set<String> LOOKUPS =
      Set.of("bundle", "ctx", "date", "lower", "marker", "mdc", "spring", "sys", "upper");

  private SuspectText() {}

  static List<Warning> in(Place leaf, Contents contents) {
    List<Warning> warnings = new ArrayList<>();
    for (Node scalar : leaf.node.items()) {
      String complaint = complaintOf(scalar.style());
      if (complaint != null) {
        warnings.add(Warning.advisory(problem(leaf, contents, complaint)));
      }
      String text = scalar.text();
      if (contents.dialect == Dialect.LITERAL && text.contains("${")) {
        addPlaceholder(text, leaf, contents, warnings);
      } else if (contents.dialect == Dialect.APPLICATION && isBuildToken(text)) {
        warnings.add(Warning.advisory(problem(leaf, contents, UNREPLACED_TOKEN)));
      }
      if (!warnings.isEmpty()) {
        break;
      }
    }
    return warnings;
  }

  private static @Nullable String complaintOf(Node.Style style) {
    return switch (style) {
      case LOST_BACKSLASH ->
          "loses a backslash before a letter, as properties do; double it to keep it";
      case TRAILING_BLANK -> "ends in a blank, which properties keep; remove it, or write \\u0020";
      case DOUBTFUL_LATIN1 ->
          "is read as ISO-8859-1, but looks like another encoding; save the file as UTF-8";
      default -> null;
    };
  }

  /** Whether the text is such as {@code @project.version@}, which Maven fills in. */
  private static boolean isBuildToken(String text) {
    return text.startsWith("@") && BUILD_TOKEN.matcher(text).matches();
  }

  private static void addPlaceholder(
      String text, Place leaf, Contents contents, List<Warning> warnings) {
    int[] closing = Substitution.closingBraces(text);
    for (Matcher found = PLACEHOLDER.matcher(text); found.find(); ) {
      int end = closing[found.start() + 1] + 1;
      String name = found.group(1);
      if (end > 1 && isMeantToExpand(name, found.group(2).equals(":"), leaf, contents)) {
        String message =
            BadReference.to(name, text, found.start(), end)
                + ", which Sources.file keeps as text. Read the file with Sources.applicationFile,"
                + " or Sources.expandedFile if it is Dropwizard's";
        boolean whole = found.start() == 0 && end == text.length();
        warnings.add(new Warning(problem(leaf, contents, message), whole));
        return;
      }
    }
  }

  private static boolean isMeantToExpand(
      String name, boolean hasDefault, Place leaf, Contents contents) {
    if (name.equals(name.toUpperCase(Locale.ROOT))) {
      return true;
    }
    if (hasDefault) {
      return !LOOKUPS.contains(name);
    }
    Place other = contents.at(name);
    return other != null && !other.name.equals(leaf.name);
  }

  private static Problem problem(Place leaf, Contents contents, String message) {
    Problem problem =
        Problem.of(Problem.Kind.INVALID, leaf.name, message)
            .withOrigin(contents.origin(leaf, Map.of()));
    boolean secret = Secrecy.isSecretByName(List.of(leaf.name), "", Converted.UNTYPED);
    return secret ? BadReference.masked(problem) : problem;
  }
}

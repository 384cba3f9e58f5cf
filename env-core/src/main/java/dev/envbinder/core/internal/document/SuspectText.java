package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of a value that is read as its syntax says, but most likely not as it was meant. */
final class SuspectText {
  static final String UNREPLACED_TOKEN =
      "has an @token@ that the build has not replaced; read the built file, or set it in a layer above";

  private static final String ENCRYPTED =
      "looks encrypted, and is not decrypted here; set the plain value in a layer above";

  /** What comes before a colon in the templates of Log4j and Camel, and so is no variable. */
  private static final Set<String> LOOKUPS =
      Set.of("bundle", "ctx", "date", "lower", "marker", "mdc", "spring", "sys", "upper");

  private SuspectText() {}

  static List<Warning> in(PlacedNode leaf, LayerContents contents) {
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
      } else if (contents.dialect == Dialect.APPLICATION && isEncrypted(text)) {
        warnings.add(Warning.advisory(problem(leaf, contents, ENCRYPTED)));
      }
      if (!warnings.isEmpty()) {
        break;
      }
    }
    return warnings;
  }

  private static @Nullable String complaintOf(Node.Style style) {
    if (style == Node.Style.LOST_BACKSLASH) {
      return "loses a backslash before a letter, as properties do; double it to keep it";
    }
    if (style == Node.Style.TRAILING_BLANK) {
      return "ends in a blank, which properties keep; remove it, or write \\u0020";
    }
    return style == Node.Style.DOUBTFUL_LATIN1
        ? "is read as ISO-8859-1, but looks like another encoding; save the file as UTF-8"
        : null;
  }

  /** Whether the text is such as {@code @project.version@}, which Maven fills in. */
  private static boolean isBuildToken(String text) {
    return text.startsWith("@")
        && text.contains(".")
        && KeySyntax.buildTokenEnd(text, 0) == text.length();
  }

  /** Whether the text is marked for Spring Cloud Config or Jasypt to decrypt. */
  private static boolean isEncrypted(String text) {
    return text.startsWith("{cipher}") || (text.startsWith("ENC(") && text.endsWith(")"));
  }

  private static void addPlaceholder(
      String text, PlacedNode leaf, LayerContents contents, List<Warning> warnings) {
    int[] closing = Substitution.closingBraces(text);
    for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", start + 2)) {
      int end = closing[start + 1] + 1;
      String name = end > 1 ? placeholderName(text, start) : "";
      boolean hasDefault = text.startsWith(":", start + 2 + name.length());
      if (!name.isEmpty() && isMeantToExpand(name, hasDefault, leaf, contents)) {
        String message =
            BadReference.to(name, text, start, end)
                + ", which Sources.file keeps as text. Read the file with Sources.applicationFile,"
                + " or Sources.expandedFile if it is Dropwizard's";
        boolean whole = start == 0 && end == text.length();
        warnings.add(new Warning(problem(leaf, contents, message), whole));
        return;
      }
    }
  }

  /**
   * Returns the name in the closed <code>${</code> here; none if it is escaped or an expression.
   */
  private static String placeholderName(String text, int start) {
    int end = start + 2;
    while (Names.isNameCharacter(text.charAt(end)) || "[]".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    char first = text.charAt(start + 2);
    boolean escaped = start > 0 && "$\\".indexOf(text.charAt(start - 1)) >= 0;
    boolean named =
        (Character.isLetter(first) || first == '_') && ":}".indexOf(text.charAt(end)) >= 0;
    return named && !escaped ? text.substring(start + 2, end) : "";
  }

  private static boolean isMeantToExpand(
      String name, boolean hasDefault, PlacedNode leaf, LayerContents contents) {
    // A script without capitals is all "upper case", so there must be one.
    if (name.equals(name.toUpperCase(Locale.ROOT)) && !name.equals(name.toLowerCase(Locale.ROOT))) {
      return true;
    }
    if (hasDefault) {
      return !LOOKUPS.contains(name);
    }
    PlacedNode other = contents.at(name);
    return other != null && !other.name.equals(leaf.name);
  }

  private static Problem problem(PlacedNode leaf, LayerContents contents, String message) {
    Problem problem =
        Problem.of(Problem.Kind.INVALID, leaf.name, message)
            .withOrigin(contents.origin(leaf, Map.of()));
    boolean secret = Secrecy.isSecretByName(List.of(leaf.name), "", Converted.UNTYPED);
    return secret ? BadReference.masked(problem) : problem;
  }
}

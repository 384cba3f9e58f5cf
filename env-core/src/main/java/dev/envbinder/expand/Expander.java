package dev.envbinder.expand;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.Store;
import dev.envbinder.core.internal.expansion.Braces;
import dev.envbinder.core.internal.expansion.Budget;
import dev.envbinder.core.internal.expansion.Expansion;
import dev.envbinder.core.internal.expansion.Fault;
import dev.envbinder.core.internal.expansion.Syntax;
import java.util.Objects;

/**
 * Gives what bash gives for text between double quotes, and never runs a command.
 *
 * <pre>{@code
 * String url = Expander.of(Sources.process()).expand("http://${HOST:-localhost}/${APP,,}");
 * }</pre>
 *
 * <p>Values are never expanded in their turn. Lengths and offsets count code points. Immutable, and
 * thread-safe if the source is.
 */
public final class Expander {
  private final Source source;
  private final boolean strict;
  private final boolean tilde;
  private final boolean braces;

  private Expander(Source source, boolean strict, boolean tilde, boolean braces) {
    this.source = source;
    this.strict = strict;
    this.tilde = tilde;
    this.braces = braces;
  }

  /**
   * Returns an expander for which an unset variable is empty. {@code ${NAME:=word}} writes to the
   * source if it is a {@link Store}, and otherwise lasts to the end of the text.
   */
  public static Expander of(Source source) {
    return new Expander(Objects.requireNonNull(source, "source"), false, false, false);
  }

  /** Returns an expander that refuses a reference to an unset variable, unless it has a default. */
  public Expander strict() {
    return new Expander(source, true, tilde, braces);
  }

  /**
   * Returns an expander that also expands, at the start of a word, {@code ~} ({@code HOME}), {@code
   * ~user}, {@code ~+} ({@code PWD}) and {@code ~-} ({@code OLDPWD}).
   */
  public Expander withTilde() {
    return new Expander(source, strict, true, braces);
  }

  /** Returns an expander that first turns {@code a{b,c}} and {@code {1..7..3}} into words. */
  public Expander withBraces() {
    return new Expander(source, strict, tilde, true);
  }

  /**
   * Expands the text.
   *
   * @throws EnvException if the text is malformed, asks for a command, needs a variable that is
   *     unset or faulty, or passes a limit; nothing has then been assigned
   */
  public String expand(String text) {
    try {
      Budget budget = new Budget();
      SourceVariables variables = new SourceVariables(source);
      String words = braces ? Braces.expand(text, budget) : text;
      Expansion expansion = new Expansion(words, Syntax.BASH, variables, strict, budget);
      if (tilde) {
        expansion.enableTilde(variables::directory);
      }
      if (braces) {
        expansion.enableBraceEscapes();
      }
      String result = expansion.all();
      variables.commit();
      return result;
    } catch (Fault fault) {
      throw new EnvException(
          Problem.of(
              fault.kind(),
              fault.variable(),
              "The text "
                  + fault.getMessage()
                  + (fault.word().isEmpty() ? "" : ": " + fault.word())));
    }
  }
}

package dev.envbinder.store;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.text.Escapes;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The items of a value like {@code PATH}.
 *
 * <pre>{@code
 * env.set("PATH", Tokens.split(env.get("PATH")).prepend("/opt/tool/bin").join());
 * }</pre>
 *
 * <p>Tokens are compared as exact text. Empty ones are dropped, since in {@code PATH} they would
 * stand for the working directory. Immutable.
 */
public final class Tokens {
  private final List<String> tokens;
  private final String separator;

  private Tokens(Collection<String> tokens, String separator) {
    if (separator.isEmpty()) {
      throw new IllegalArgumentException("The separator cannot be empty");
    }
    List<String> filled = new ArrayList<>(tokens);
    filled.removeAll(List.of(""));
    this.tokens = List.copyOf(filled);
    this.separator = separator;
  }

  /** Splits a value at the system's path separator. An unset value has no tokens. */
  public static Tokens split(@Nullable String value) {
    return split(value, File.pathSeparator);
  }

  /** Splits a value at a literal separator, which must not be empty. */
  public static Tokens split(@Nullable String value, String separator) {
    return of(
        value == null ? List.of() : Arrays.asList(value.split(Pattern.quote(separator), -1)),
        separator);
  }

  /** Returns the given tokens, to be joined by the separator. */
  public static Tokens of(List<String> tokens, String separator) {
    return new Tokens(tokens, separator);
  }

  /** Keeps the first of each token. */
  public Tokens unique() {
    return new Tokens(new LinkedHashSet<>(tokens), separator);
  }

  /** Keeps the tokens that match. */
  public Tokens filter(Predicate<? super String> matches) {
    List<String> kept = new ArrayList<>(tokens);
    kept.removeIf(matches.negate());
    return new Tokens(kept, separator);
  }

  /** Puts the tokens first, in the given order, and then keeps the first of each token. */
  public Tokens prepend(String... first) {
    Set<String> all = new LinkedHashSet<>(Arrays.asList(first));
    all.addAll(tokens);
    return new Tokens(all, separator);
  }

  /** Adds the tokens, or moves them, to the end, and keeps the first of each other token. */
  public Tokens append(String... last) {
    Set<String> added = new LinkedHashSet<>(Arrays.asList(last));
    List<String> all = new ArrayList<>(tokens);
    all.removeAll(added);
    all.addAll(added);
    return new Tokens(all, separator).unique();
  }

  /** Returns the tokens as an unmodifiable list. */
  public List<String> toList() {
    return tokens;
  }

  /**
   * Returns the value.
   *
   * @throws EnvException if it would split into other tokens, because one holds the separator
   */
  public String join() {
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      int end = (i + 1 < tokens.size() ? token + separator : token).indexOf(separator);
      if (end >= 0 && end < token.length()) {
        String message =
            "token " + (i + 1) + " would be split at the separator " + Escapes.json(separator);
        throw new EnvException(Problem.of(Problem.Kind.INVALID, "", message));
      }
    }
    return String.join(separator, tokens);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tokens that
        && tokens.equals(that.tokens)
        && separator.equals(that.separator);
  }

  @Override
  public int hashCode() {
    return 31 * tokens.hashCode() + separator.hashCode();
  }

  /** Returns the number of tokens. The value is {@link #join}. */
  @Override
  public String toString() {
    return tokens.size() + (tokens.size() == 1 ? " token" : " tokens");
  }
}

package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Formula;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document as one placeholder sees it: only the key at its path answers, and no flat name. */
final class PathView implements Source, Outline, Formula.Holder {
  private final Outline document;
  private final String path;
  private final @Nullable Key key;

  PathView(Outline document, String path) {
    this.document = document;
    this.path = path;
    this.key = document.keyAt(path);
  }

  @Override
  public @Nullable String get(String name) {
    if (key == null || !name.equals(path)) {
      return null;
    }
    String text = key.text();
    // Spring reads a null as empty text, and not as a reason to take the default.
    return text == null && document.servesFramework() ? "" : text;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Origin origin(String name) {
    return Objects.requireNonNull(key).origin();
  }

  @Override
  public boolean hides(String name) {
    return name.equals(path) && (key != null || path.contains("[")) && document.hides(flatName());
  }

  @Override
  public String spellingOf(String name) {
    return flatName();
  }

  @Override
  public List<Warning> warningsOf(String name) {
    boolean mayBeKey = key != null || !path.equals(path.toUpperCase(Locale.ROOT));
    return name.equals(path) && mayBeKey ? document.warningsOf(flatName()) : List.of();
  }

  @Override
  public @Nullable Formula formulaOf(String name) {
    return document instanceof UnresolvedLayer layer
        ? layer.formulaOf(layer.contents.at(path))
        : null;
  }

  private String flatName() {
    return key == null ? KeySyntax.name(path, Dialect.APPLICATION) : key.nameAt(key.steps().size());
  }
}

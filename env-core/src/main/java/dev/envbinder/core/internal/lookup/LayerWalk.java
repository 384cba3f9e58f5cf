package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.ServiceLinks;
import dev.envbinder.core.internal.source.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which layer supplies a name, for readers, binders, references and the command. It tries
 * all the names of a setting in one layer before the next, passes over empty values and service
 * links, and stops where a document hides the layers below it. One walk serves one search.
 */
public final class LayerWalk {
  private final List<Source> layers;
  private final List<String> names;
  private final boolean allowEmpty;
  private int layer;
  private int name;
  private List<String> hidden = List.of();
  private List<Warning> warnings = List.of();
  private @Nullable Found firstEmpty;

  /** The first name is the setting's own: what hides that one ends the walk. */
  public LayerWalk(List<Source> layers, List<String> names, boolean allowEmpty) {
    this.layers = layers;
    this.names = names;
    this.allowEmpty = allowEmpty;
  }

  /** Returns what supplies the name, or null. A faulty variable supplies it too. */
  public static @Nullable Found find(List<Source> layers, String name) {
    return new LayerWalk(layers, List.of(name), false).next();
  }

  /** Like {@link #find}, but an empty value stands if no layer has another. */
  public static @Nullable Found findOrEmpty(List<Source> layers, String name) {
    LayerWalk walk = new LayerWalk(layers, List.of(name), false);
    Found found = walk.next();
    return found == null ? walk.firstEmpty : found;
  }

  /** Returns the layers down to the first that hides the name from those below it. */
  public static List<Source> reach(List<Source> layers, String name) {
    for (int i = 0; i < layers.size(); i++) {
      Outline outline = Outline.of(layers.get(i));
      if (outline != null && outline.hides(name)) {
        return layers.subList(0, i + 1);
      }
    }
    return layers;
  }

  /** Returns the variable that wins, then each one that it shadows, and then null. */
  public @Nullable Found next() {
    for (; layer < layers.size() && !names.isEmpty(); descend()) {
      while (name < names.size()) {
        String sought = names.get(name++);
        Found found = hidden.contains(sought) ? null : read(layers.get(layer), sought);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Returns the first variable that was passed over for being empty, or null. */
  public @Nullable Found firstEmpty() {
    return firstEmpty;
  }

  /** Returns what the layers so far had to say of the names. */
  public List<Warning> warnings() {
    return warnings;
  }

  private void descend() {
    Outline outline = Outline.of(layers.get(layer));
    for (int i = 0; outline != null && i < names.size(); i++) {
      if (outline.hides(names.get(i))) {
        hidden = concat(hidden, i == 0 ? names : List.of(names.get(i)));
      }
    }
    layer++;
    name = 0;
  }

  private @Nullable Found read(Source source, String sought) {
    Outline outline = Outline.of(source);
    if (outline != null) {
      warnings = concat(warnings, outline.warningsOf(sought));
    }
    String text;
    try {
      text = source.get(sought);
    } catch (RuntimeException e) {
      return new Found(sought, "", source.origin(sought), Diagnosis.faultsOf(e), source);
    }
    if (text == null) {
      return null;
    }
    Found found = new Found(sought, text, source.origin(sought), List.of(), source);
    if (text.isEmpty() && !allowEmpty) {
      firstEmpty = firstEmpty == null ? found : firstEmpty;
      return null;
    }
    if (sought.endsWith("_PORT")
        && text.contains("://")
        && ServiceLinks.isLink(sought, text, source)) {
      warnings = concat(warnings, List.of(PlatformDamage.serviceLink(found)));
      return null;
    }
    return found;
  }

  private static <E> List<E> concat(List<E> first, List<E> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<E> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}

package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Masking;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a text may be shown, for binders, readers, recordings, generated docs, the
 * processor and the command. A text is masked whole if it is declared secret, its origin says so,
 * it is made from a secret, a secret is made from it, or its name suggests one. Of any other text,
 * {@link Masking} still hides the parts that look like credentials. Not thread-safe.
 */
public final class Secrecy {
  private final List<Source> layers;
  private final Set<String> declared;
  private final Function<String, Converted> types;

  /** The variables that a secret is made of. */
  private final ReferredNames ingredients = new ReferredNames();

  /** The words that look like the rest of a secret, on lines of their own. */
  private final Set<String> fragments = new HashSet<>();

  private final Set<Origin> secretLines = new HashSet<>();

  private final Map<String, Boolean> holdingSecrets = new HashMap<>();
  private final IdentityHashMap<Origin, Boolean> madeFromSecrets = new IdentityHashMap<>();
  private boolean unreadable;

  /** For layers whose variables no config type declares. */
  public Secrecy(List<Source> layers) {
    this(layers, Set.of(), name -> Converted.UNTYPED);
  }

  /**
   * @param declared the names that are secret whatever they hold
   * @param types tells what the variable of a name converts to
   */
  public Secrecy(List<Source> layers, Set<String> declared, Function<String, Converted> types) {
    this.layers = layers;
    this.declared = declared;
    this.types = types;
    try {
      // A shadowed line gives away its ingredients as well as the line that wins.
      for (Source layer : layers) {
        for (String name : layer.names()) {
          trace(layer, name);
        }
      }
    } catch (RuntimeException cannotTell) {
      unreadable = true;
    }
  }

  /**
   * Whether any of a setting's names makes a secret of its text. It is all that there is to judge a
   * default by, or a value on its way to a file.
   */
  public static boolean isSecretByName(List<String> names, String text, Converted converted) {
    return converted != Converted.HARMLESS
        && names.stream()
            .anyMatch(name -> Masking.looksSecret(name) && !isInnocent(name, text, converted));
  }

  /** Whether a variable that supplies the setting with these names must be masked whole. */
  public boolean isSecret(List<String> names, Found found, Converted converted) {
    return unreadable
        || found.origin.isSecret()
        || declared.contains(found.name)
        || ingredients.contains(found.name)
        || ingredients.contains(found.spelling())
        || isSecretByName(names, found.text, converted)
        || isMadeFromSecret(found.origin);
  }

  /** Like the above, for a variable that no setting declares. */
  public boolean isSecret(Found found) {
    return isSecret(List.of(found.name), found, Converted.UNTYPED);
  }

  /** Whether what passes for a name is likely the rest of a secret, and so must not be shown. */
  public boolean isFragment(String name) {
    return fragments.contains(name);
  }

  /** Like {@link #isFragment}, but ready to doubt, for a message that can do without the name. */
  public boolean mayBeFragment(String name, @Nullable Origin origin) {
    boolean odd = name.matches("(?=.*[a-z]).+[A-Z].*|(?=[^_]*\\d)[^_]{8}.*");
    return isFragment(name)
        || (odd
            && origin != null
            && textsOf(name).stream().allMatch(text -> text.matches("=+"))
            && IntStream.of(origin.line() - 1, origin.line() - 2)
                .anyMatch(
                    line -> line > 0 && secretLines.contains(Origin.ofLine(origin.place(), line))));
  }

  private static boolean isInnocent(String name, String text, Converted converted) {
    return switch (converted) {
          case NUMBER -> HarmlessValues.measures(name);
          case UNTYPED -> HarmlessValues.isMeasureOrSwitch(name, text);
          default -> false;
        }
        || HarmlessValues.isLocation(name, text);
  }

  private void trace(Source layer, String name) {
    Origin origin = layer.origin(name);
    // Most variables are built of nothing, and a remote source need not be asked for those.
    if (origin.line() == 0 && origin.directReferences().isEmpty()) {
      return;
    }
    String text = textIn(layer, name);
    if (isSecretItself(name, text)) {
      ingredients.addAllOf(origin);
      secretLines.add(origin);
      fragments.addAll(new Found(name, text, origin, List.of(), layer).rest());
    } else if (Masking.hasHiddenPart(text)) {
      fragments.addAll(new Found(name, text, origin, List.of(), layer).rest());
      origin.references().stream()
          .filter(reference -> mayBeInHiddenPart(reference, text))
          .forEach(ingredients::add);
    }
  }

  private boolean isSecretItself(String name, String text) {
    return declared.contains(name)
        || (Masking.looksSecret(name) && isSecretByName(List.of(name), text, types.apply(name)));
  }

  /** Judges each origin once, deepest first, since a chain of references may be very long. */
  private boolean isMadeFromSecret(Origin origin) {
    Deque<Origin> pending = new ArrayDeque<>(List.of(origin));
    while (!pending.isEmpty()) {
      Origin next = pending.element();
      int waiting = pending.size();
      Map<String, Origin> references = next.directReferences();
      if (!madeFromSecrets.containsKey(next)) {
        references.values().stream()
            .filter(o -> !madeFromSecrets.containsKey(o))
            .forEach(pending::push);
      }
      if (pending.size() == waiting) {
        madeFromSecrets.computeIfAbsent(
            pending.pop(),
            unused ->
                references.entrySet().stream()
                    .anyMatch(
                        e ->
                            madeFromSecrets.getOrDefault(e.getValue(), false)
                                || holdsSecret(e.getKey())));
      }
    }
    return madeFromSecrets.getOrDefault(origin, false);
  }

  /** An operator can cut credentials out of a URL, so that they no longer look like any. */
  private boolean holdsSecret(String name) {
    return holdingSecrets.computeIfAbsent(
        name,
        unused -> {
          List<String> texts = textsOf(name);
          return ingredients.contains(name)
              || (texts.isEmpty() && isSecretItself(name, ""))
              || texts.stream()
                  .anyMatch(text -> isSecretItself(name, text) || Masking.hasHiddenPart(text));
        });
  }

  /** An operator may have reshaped the ingredient, so one that is not in plain sight counts. */
  private boolean mayBeInHiddenPart(String ingredient, String text) {
    List<String> hidden = Masking.hiddenParts(text, false);
    List<String> pieces = textsOf(ingredient);
    return pieces.stream().noneMatch(Masking.mask(text, false)::contains)
        || pieces.stream().anyMatch(piece -> hidden.stream().anyMatch(p -> p.contains(piece)));
  }

  private List<String> textsOf(String name) {
    return layers.stream()
        .map(layer -> textIn(layer, name))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** A faulty value shows no text, so it has none to hide. */
  private static String textIn(Source layer, String name) {
    try {
      return Objects.requireNonNullElse(layer.get(name), "");
    } catch (RuntimeException faulty) {
      return "";
    }
  }
}

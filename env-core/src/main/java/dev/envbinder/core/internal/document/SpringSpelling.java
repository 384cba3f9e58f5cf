package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.LayerView;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.ForwardingOutline;
import dev.envbinder.core.internal.source.Layers;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.core.internal.text.SystemNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A layer of an application's variables, in which Spring's {@code SHOP_POOLSIZE} and {@code
 * shop.pool-size} also answer for {@code SHOP_POOL_SIZE}. Thread-safe.
 */
final class SpringSpelling extends ForwardingOutline implements LayerView {
  /** What all the variable layers of one application share. */
  static final class Application {
    /** For Spring's spelling of each key and mapping in the files, the flat name. */
    private final Map<String, String> flatNames = new HashMap<>();

    private final Set<String> keys = new HashSet<>();

    /** Null if the framework has loaded the files, and so has followed their imports. */
    private final @Nullable Profiles profiles;

    private final List<Warning> warnings;

    Application(List<Source> files, @Nullable Profiles profiles, List<Warning> warnings) {
      this.profiles = profiles;
      this.warnings = warnings;
      for (Source file : files) {
        if (file instanceof DocumentLayer layer) {
          // One at a time, since all the keys of a large file would not fit beside it.
          for (PlacedNode leaf : layer.contents.leaves) {
            add(DocumentKey.fromRoot(leaf, layer));
          }
        }
      }
    }

    private void add(Key key) {
      StringBuilder spelling = new StringBuilder();
      for (int i = 0; i < key.steps().size(); i++) {
        spelling.append(KeySyntax.springName(KeySyntax.path(key.steps().get(i))));
        String flat = key.nameAt(i + 1);
        keys.add(flat);
        if (!flat.contentEquals(spelling)) {
          flatNames.putIfAbsent(spelling.toString(), flat);
        }
        spelling.append('_');
      }
    }

    /** Respells as much of the variable's start as the files have a key or a mapping for. */
    private String flatNameOf(String variable) {
      for (int end = variable.length(); end > 0; end = variable.lastIndexOf('_', end - 1)) {
        String start = variable.substring(0, end);
        if (keys.contains(start)) {
          break;
        }
        String flat = flatNames.get(start);
        if (flat != null && !SystemNames.contains(variable)) {
          return flat + variable.substring(end);
        }
      }
      return variable;
    }
  }

  /**
   * @param variables by the name under which this layer lists each
   * @param byLetters the listed names, by what is left of them without underscores
   */
  private record Index(
      Set<String> source, Map<String, String> variables, Map<String, List<String>> byLetters) {
    /** Lists the variable under the name, unless another has that. */
    void list(String name, String variable) {
      if (variables.putIfAbsent(name, variable) == null) {
        List<String> alike =
            byLetters.putIfAbsent(name.replace("_", ""), new ArrayList<>(List.of(name)));
        if (alike != null) {
          alike.add(name);
        }
      }
    }
  }

  private final Source layer;
  private final Application application;
  private final boolean fixed;
  private volatile @Nullable Index index;

  private SpringSpelling(Source layer, Application application, boolean fixed) {
    super(layer);
    this.layer = layer;
    this.application = application;
    this.fixed = fixed;
  }

  static Source of(Source variables, Application application) {
    return variables instanceof AbsentFile
        ? variables
        : new SpringSpelling(variables, application, false);
  }

  @Override
  public Source inner() {
    return layer;
  }

  @Override
  public Source around(Source other, boolean isSnapshot) {
    List<Source> views = new ArrayList<>();
    for (Source one : other.layers()) {
      views.add(new SpringSpelling(one, application, isSnapshot));
    }
    return new Layers(views);
  }

  @Override
  public Source snapshot() {
    return fixed ? this : around(layer.snapshot(), true);
  }

  @Override
  public @Nullable String get(String name) {
    return layer.get(spellingOf(name));
  }

  @Override
  public Set<String> names() {
    return Collections.unmodifiableSet(index().variables().keySet());
  }

  @Override
  public Origin origin(String name) {
    return layer.origin(spellingOf(name));
  }

  @Override
  public String spellingOf(String name) {
    Index known = index();
    String variable = known.variables().get(name);
    if (variable != null || known.source().contains(name) || application.keys.contains(name)) {
      return variable == null ? name : variable;
    }
    // No file shows which of the name's underscores are dashes, so any may be.
    for (String listed : known.byLetters().getOrDefault(name.replace("_", ""), List.of())) {
      if (lacksOnlyUnderscores(listed, name)
          && !application.keys.contains(listed)
          && !SystemNames.contains(listed)) {
        return known.variables().getOrDefault(listed, name);
      }
    }
    return name;
  }

  @Override
  public List<String> restOf(String name) {
    return super.restOf(spellingOf(name));
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(super.warnings());
    warnings.addAll(application.warnings);
    Profiles profiles = application.profiles;
    for (String name : hasPaths() ? Set.<String>of() : names()) {
      if (profiles != null && FrameworkImports.isImport(name, profiles) && isSet(name)) {
        warnings.add(Warning.advisory(FrameworkImports.notFollowed(name, origin(name))));
      } else if (profiles != null && profiles.arePrefixOf(name) && isSet(name)) {
        String message = "is not read: only a file's key can be for a profile. Remove the prefix";
        warnings.add(
            Warning.advisory(
                Problem.of(Problem.Kind.INVALID, name, message).withOrigin(origin(name))));
      }
    }
    return warnings;
  }

  @Override
  public boolean servesFramework() {
    return true;
  }

  @Override
  public String toString() {
    return layer.toString();
  }

  private boolean isSet(String name) {
    try {
      return !FrameworkImports.isEmpty(get(name));
    } catch (RuntimeException faulty) {
      return true;
    }
  }

  private Index index() {
    Index known = index;
    if (known != null && fixed) {
      return known;
    }
    Set<String> source = layer.names();
    if (known != null && known.source().equals(source)) {
      return known;
    }
    known = new Index(source, new LinkedHashMap<>(), new HashMap<>());
    for (String variable : source) {
      String flat = application.flatNameOf(variable);
      known.list(source.contains(flat) ? variable : flat, variable);
    }
    for (String variable : source) {
      // One in small letters keeps its own name too, since other programs read it by that.
      String upper =
          isWrittenAsKey(variable) ? KeySyntax.name(variable, Dialect.LITERAL) : variable;
      if (!source.contains(upper)) {
        known.list(application.flatNameOf(upper), variable);
      }
    }
    index = known;
    return known;
  }

  /** Whether the variable is such as {@code shop.port} or {@code shop_port}, which Spring reads. */
  private static boolean isWrittenAsKey(String variable) {
    return !variable.equals(variable.toUpperCase(Locale.ROOT))
        && Names.isValid(variable)
        && !SystemProperties.isBuiltIn(variable);
  }

  /** An underscore between digits parts two indexes, and is never a dash. */
  private static boolean lacksOnlyUnderscores(String variable, String name) {
    int matched = 0;
    for (int i = 0; i < name.length(); i++) {
      if (matched < variable.length() && variable.charAt(matched) == name.charAt(i)) {
        matched++;
      } else if (name.charAt(i) != '_'
          || i == 0
          || i == name.length() - 1
          || (Character.isDigit(name.charAt(i - 1)) && Character.isDigit(name.charAt(i + 1)))) {
        return false;
      }
    }
    return matched == variable.length();
  }
}

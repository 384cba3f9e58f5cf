package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Evaluation;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.Outline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Seeks a placeholder's name: through its stack, highest first, and then in the JVM. */
final class PlaceholderSearch {
  private PlaceholderSearch() {}

  /** Returns what supplies the name, or null. An empty value stands if no layer has another. */
  static @Nullable Found find(String name, Dialect dialect, Evaluation evaluation) {
    Found found = walk(name, dialect, evaluation.stack(), evaluation);
    // The frameworks put the environment first, where it saves PORT=${PORT} from being a cycle.
    if (found == null || evaluation.isOwn(found)) {
      List<Source> context = JvmContext.layersFor(dialect, evaluation.context());
      Found outside = walk(name, dialect, context, evaluation);
      return outside == null ? found : outside;
    }
    return found;
  }

  /** Notes the flat name even if it is unset, since a secret's default is a secret too. */
  static void noteReference(
      String name, @Nullable Found found, Dialect dialect, Evaluation evaluation) {
    if (found == null || !(found.layer instanceof PathView)) {
      String flat = dialect == Dialect.APPLICATION ? KeySyntax.name(name, dialect) : name;
      evaluation.referTo(flat, found == null ? Origin.DEFAULT : found.origin);
    }
  }

  private static @Nullable Found walk(
      String name, Dialect dialect, List<Source> layers, Evaluation evaluation) {
    List<Source> views = new ArrayList<>(layers.size());
    for (Source layer : layers) {
      Outline outline = Outline.of(layer);
      if (outline == null || !outline.hasPaths()) {
        views.add(layer);
      } else if (dialect == Dialect.APPLICATION) {
        views.add(new PathView(outline, name));
      }
    }
    LayerWalk walk = new LayerWalk(views, spellings(name, dialect), false);
    Found found = walk.next();
    evaluation.warnAll(walk.warnings());
    return found == null ? walk.firstEmpty() : found;
  }

  private static List<String> spellings(String name, Dialect dialect) {
    if (dialect != Dialect.APPLICATION) {
      return List.of(name);
    }
    String path = KeySyntax.path(name);
    String underscored = path.replace('.', '_').replace('-', '_');
    List<String> spellings = new ArrayList<>();
    for (String spelling :
        List.of(name, KeySyntax.name(name, dialect), KeySyntax.springName(path), underscored)) {
      if (!spellings.contains(spelling)) {
        spellings.add(spelling);
      }
    }
    return spellings;
  }
}

package dev.envbinder.core.internal.source;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The empty layer that stands for an optional file, so that a report can say where it looked. */
public final class AbsentFile implements Source {
  private final String path;

  public AbsentFile(String path) {
    this.path = path;
  }

  /** Returns the absolute paths of the files that a source (not its snapshot) looked for. */
  public static List<String> soughtBy(Source source) {
    List<String> paths = new ArrayList<>();
    for (Source layer : source.layers()) {
      if (layer instanceof AbsentFile absent) {
        paths.add(new File(absent.path).getAbsolutePath());
      } else if (layer == ProcessSource.CURRENT_WITHOUT_DOTENV) {
        paths.add(new File(".env").getAbsolutePath());
      }
    }
    return paths;
  }

  @Override
  public @Nullable String get(String name) {
    return null;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Origin origin(String name) {
    return Origin.of(path);
  }

  @Override
  public String toString() {
    return path + " (absent)";
  }
}

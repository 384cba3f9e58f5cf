package dev.envbinder.internal.bind;

import dev.envbinder.convert.Converters;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.SecretStorage;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.read.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a secret that may be in the file that {@code NAME_FILE} names. */
final class SecretFiles {
  private SecretFiles() {}

  static @Nullable Found find(SettingModel secret, List<Source> layers, List<Problem> warnings) {
    for (Source layer : layers) {
      for (String name : secret.names) {
        Found found = find(secret, name, List.of(layer), warnings);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable Found find(
      SettingModel secret, String name, List<Source> layer, List<Problem> warnings) {
    String fileName = name + SettingModel.FILE_SUFFIX;
    Found direct = Found.in(layer, List.of(name), secret.allowEmpty, warnings);
    Found path =
        secret.fileNames.contains(fileName)
            ? Found.in(layer, List.of(fileName), false, warnings)
            : null;
    if (path == null) {
      return direct;
    } else if (direct != null) {
      return conflict(direct, path);
    }
    Found content = read(name, path);
    if (content.text.isEmpty() && content.faults.isEmpty() && !secret.allowEmpty) {
      warnings.addAll(
          faulty(path, Problem.Kind.MISSING, "names an empty file, which counts as unset").faults);
      return null;
    }
    return content;
  }

  private static Found read(String name, Found path) {
    if (!path.faults.isEmpty()) {
      return path;
    }
    Reader<String> content =
        Reader.parse("", path.text, path.origin, Converters.fileContents(Converters.string()));
    if (!content.isPresent()) {
      // The secret itself is easily pasted here, so only what is plainly a path is shown.
      Reader<String> shown = Masking.isPlainlyPath(path.text) ? content : content.secret();
      return faulty(path, Problem.Kind.UNREADABLE, shown.problems().get(0).message());
    }
    String text = content.get();
    Origin origin = Origin.of("the file that " + path.name + " names, " + path.origin);
    return new Found(name, SecretStorage.valueOf(text), origin, List.of());
  }

  private static Found conflict(Found direct, Found path) {
    String message = path.name + " (" + path.origin + ") is set as well. Remove one of the two";
    return faulty(direct, Problem.Kind.INVALID, message);
  }

  private static Found faulty(Found found, Problem.Kind kind, String message) {
    Problem problem = Problem.of(kind, found.name, message).withOrigin(found.origin);
    return new Found(found.name, "", found.origin, List.of(problem));
  }
}

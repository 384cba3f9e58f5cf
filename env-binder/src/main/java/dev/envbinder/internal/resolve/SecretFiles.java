package dev.envbinder.internal.resolve;

import dev.envbinder.convert.Converters;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.io.SecretStorage;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.HarmlessValues;
import dev.envbinder.core.internal.source.Warning;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.read.Reader;

/** Reads a secret from the file that {@code NAME_FILE} names. */
final class SecretFiles {
  private SecretFiles() {}

  /** Returns the content under the secret's own name, or the faults under that of the path. */
  static Found read(Found path) {
    if (!path.faults.isEmpty()) {
      return path;
    }
    Reader<String> content =
        Reader.parse("", path.text, path.origin, Converters.fileContents(Converters.string()));
    if (!content.isPresent()) {
      // The secret itself is easily pasted here, so only what is plainly a path is shown.
      Reader<String> shown = HarmlessValues.isPlainlyPath(path.text) ? content : content.secret();
      return path.faulty(Problem.Kind.UNREADABLE, shown.problems().get(0).message());
    }
    String text = SecretStorage.valueOf(content.get());
    if (text.length() > Limits.VALUE) {
      return path.faulty(Problem.Kind.LIMIT, "names a file whose text " + Limits.PAST_VALUE);
    }
    String name = path.name.substring(0, path.name.length() - SettingModel.FILE_SUFFIX.length());
    return Found.of(
        name, text, Origin.of("the file that " + path.name + " names, " + path.origin).asSecret());
  }

  static Found conflict(Found direct, Found path) {
    String message = path.name + " (" + path.origin + ") is set as well. Remove one of the two";
    return direct.faulty(Problem.Kind.INVALID, message);
  }

  static Warning empty(Found path) {
    return Warning.strict(
        path.problem(Problem.Kind.MISSING, "names an empty file, which counts as unset"));
  }
}

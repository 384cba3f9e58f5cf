package dev.envbinder.processor.writer;

import dev.envbinder.processor.model.Reflected;
import dev.envbinder.processor.model.Reflected.Need;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the reflection metadata that GraalVM needs for a binder. */
public final class NativeImageMetadata {
  private NativeImageMetadata() {}

  /** Returns where the builder of an image looks for it. */
  public static String pathOf(String binder) {
    return "META-INF/native-image/envbinder/" + binder + "/reflect-config.json";
  }

  /** The names are Java's, so none needs an escape. */
  public static String of(List<Reflected> classes) {
    return classes.stream()
        .map(NativeImageMetadata::entry)
        .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
  }

  private static String entry(Reflected type) {
    List<String> parts = new ArrayList<>(List.of("\"name\": \"" + type.name() + '"'));
    boolean everything = type.needs().contains(Need.EVERYTHING);
    if (everything || type.needs().contains(Need.CONSTRUCTORS)) {
      parts.add("\"allDeclaredConstructors\": true");
    }
    if (everything) {
      parts.add("\"allDeclaredFields\": true");
      parts.add("\"allDeclaredMethods\": true");
      parts.add("\"allRecordComponents\": true");
    }
    if (type.needs().contains(Need.PERMITTED_SUBCLASSES)) {
      parts.add("\"allPermittedSubclasses\": true");
    }
    addList("fields", type.fields(), "", parts);
    addList("methods", type.methods(), ", \"parameterTypes\": []", parts);
    return "  {\n    " + String.join(",\n    ", parts) + "\n  }";
  }

  private static void addList(String key, List<String> names, String rest, List<String> parts) {
    if (!names.isEmpty()) {
      parts.add(
          names.stream()
              .map(name -> "{\"name\": \"" + name + '"' + rest + "}")
              .collect(Collectors.joining(", ", '"' + key + "\": [", "]")));
    }
  }
}

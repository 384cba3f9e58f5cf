package dev.envbinder.benchmarks.app;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

/**
 * {@link HandWrittenService} over SnakeYAML's maps. It knows only the syntax that the file uses.
 */
final class HandWrittenYaml {
  private HandWrittenYaml() {}

  static PlainService load(String profile) throws IOException {
    Map<String, String> variables = new HashMap<>();
    try (InputStream in = new FileInputStream("application.yaml")) {
      for (Object document : new Yaml().loadAll(in)) {
        Map<String, String> flat = new HashMap<>();
        flatten("", document, flat);
        if (flat.getOrDefault("SPRING_CONFIG_ACTIVATE_ON_PROFILE", profile).equals(profile)) {
          variables.putAll(flat);
        }
      }
    }
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      variable.setValue(expand(variable.getValue(), variables));
    }
    variables.putAll(System.getenv());
    return HandWrittenService.bind(variables);
  }

  private static void flatten(String name, Object node, Map<String, String> flat) {
    String prefix = name.isEmpty() ? "" : name.concat("_");
    if (node instanceof Map<?, ?> mapping) {
      for (Map.Entry<?, ?> entry : mapping.entrySet()) {
        flatten(prefix.concat(variable(entry.getKey().toString())), entry.getValue(), flat);
      }
    } else if (node instanceof List<?> items) {
      List<String> scalars = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i) instanceof String scalar) {
          scalars.add(scalar);
        } else {
          flatten(prefix.concat(Integer.toString(i)), items.get(i), flat);
        }
      }
      flat.put(name, String.join(",", scalars));
    } else {
      flat.put(name, node.toString());
    }
  }

  private static String expand(String value, Map<String, String> variables) {
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (int open = value.indexOf("${"); open >= 0; open = value.indexOf("${", from)) {
      int close = value.indexOf('}', open);
      String[] parts = value.substring(open + 2, close).split(":", 2);
      String name = variable(parts[0]);
      String found = System.getenv().getOrDefault(name, variables.get(name));
      result.append(value, from, open).append(found != null ? found : parts[1]);
      from = close + 1;
    }
    return result.append(value, from, value.length()).toString();
  }

  private static String variable(String key) {
    return key.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
  }
}

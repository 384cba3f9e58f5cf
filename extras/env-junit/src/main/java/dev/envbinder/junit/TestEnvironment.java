package dev.envbinder.junit;

import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import dev.envbinder.store.Scope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The scopes that a test's annotations ask for, open on the calling thread. */
final class TestEnvironment {
  private final List<Scope> scopes = new ArrayList<>();

  /** Some of the scopes stay open if this fails, so call {@link #close} either way. */
  void open(ExtensionContext context) {
    requireSupportedJUnit();
    open(Annotations.farthestFirst(context));
  }

  void open(List<WithEnv> annotations) {
    if (isIsolated(annotations)) {
      scopes.add(Scope.only(new Environment()));
    }
    for (WithEnv annotation : annotations) {
      Map<String, @Nullable String> variables = variables(annotation);
      scopes.add(Scope.with(files(annotation, variables)));
      scopes.add(Scope.with(variables));
    }
  }

  void add(Source top) {
    scopes.add(Scope.with(top));
  }

  static boolean isIsolated(ExtensionContext context) {
    return isIsolated(Annotations.farthestFirst(context));
  }

  static boolean isIsolated(List<WithEnv> annotations) {
    return annotations.stream().anyMatch(WithEnv::isolated);
  }

  void close() {
    scopes.forEach(Scope::close);
  }

  /** An older one would run dynamic tests outside the scopes, and overlook {@link Bound}. */
  private static void requireSupportedJUnit() {
    try {
      Class.forName(
          "org.junit.jupiter.api.extension.DynamicTestInvocationContext",
          false,
          ExtensionContext.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new ExtensionConfigurationException("@WithEnv needs JUnit Jupiter 5.8 or later", e);
    }
  }

  /** Reads the files under the annotation's own variables, so that they can refer to them. */
  @SuppressWarnings("try")
  private static Source files(WithEnv annotation, Map<String, @Nullable String> variables) {
    List<Source> files = new ArrayList<>();
    try (Scope scope = Scope.with(variables)) {
      for (String file : annotation.files()) {
        files.add(Sources.file(Path.of(file)));
      }
      for (String resource : annotation.resources()) {
        files.add(Sources.resource(resource));
      }
      return Sources.layered(files.toArray(Source[]::new)).snapshot();
    }
  }

  private static Map<String, @Nullable String> variables(WithEnv annotation) {
    Map<String, @Nullable String> variables = new LinkedHashMap<>();
    String[] entries = annotation.value();
    for (int i = 0; i < entries.length; i++) {
      String[] parts = entries[i].split("=", 2);
      if (parts.length < 2 || !isName(parts[0])) {
        throw misuse("entry " + (i + 1) + " must be NAME=value, with no blank around the name");
      }
      put(variables, parts[0], parts[1]);
    }
    for (String name : annotation.unset()) {
      if (!isName(name)) {
        throw misuse("unset takes bare names");
      }
      put(variables, name, null);
    }
    return variables;
  }

  private static void put(
      Map<String, @Nullable String> variables, String name, @Nullable String value) {
    if (variables.containsKey(name)) {
      throw misuse(name + " is given twice");
    }
    variables.put(name, value);
  }

  private static boolean isName(String name) {
    return !name.isEmpty() && name.equals(name.strip()) && !name.contains("=");
  }

  private static ExtensionConfigurationException misuse(String message) {
    return new ExtensionConfigurationException("@WithEnv: " + message);
  }
}

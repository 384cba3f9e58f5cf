package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;

/** What a {@link Build} gave. */
record Compiled(
    boolean succeeded,
    List<Note> notes,
    String output,
    Path classes,
    Path generated,
    List<Path> libraries) {

  /** What a compiler said. */
  record Note(Diagnostic.Kind kind, String file, long line, String text) {
    static Note of(Diagnostic<? extends JavaFileObject> diagnostic) {
      JavaFileObject source = diagnostic.getSource();
      return new Note(
          diagnostic.getKind(),
          source == null ? "" : source.getName().replaceFirst(".*[/\\\\]", ""),
          diagnostic.getLineNumber(),
          diagnostic.getMessage(Locale.ROOT));
    }
  }

  /** Asserts that there was neither an error nor a warning. */
  Compiled clean() {
    assertThat(notes).isEmpty();
    assertThat(succeeded).as(output).isTrue();
    return this;
  }

  /** Returns the generated sources by relative path. */
  Map<String, String> sources() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (Path file : Build.files(generated, ".java")) {
      sources.put(relative(generated, file), Files.readString(file));
    }
    return sources;
  }

  Path jar() throws IOException {
    return jar(classes, classes.resolveSibling("classes.jar"));
  }

  static Path jar(Path directory, Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Path file : Build.files(directory, "")) {
        out.putNextEntry(new JarEntry(relative(directory, file)));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path library : libraries) {
      urls.add(library.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Compiled.class.getClassLoader());
  }

  /**
   * Returns a test for each static void method of the compiled classes whose names end in Cases.
   */
  List<DynamicTest> cases() throws Exception {
    ClassLoader loader = loader();
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Build.files(classes, "Cases.class")) {
      String name = relative(classes, file).replace(".class", "").replace('/', '.');
      for (Method method : loader.loadClass(name).getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        if (Modifier.isStatic(modifiers)
            && !Modifier.isPrivate(modifiers)
            && !method.isSynthetic()
            && method.getReturnType() == void.class) {
          tests.add(DynamicTest.dynamicTest(name + "." + method.getName(), () -> run(method)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    tests.sort(Comparator.comparing(DynamicTest::getDisplayName));
    return tests;
  }

  private static void run(Method method) throws Throwable {
    method.setAccessible(true);
    try {
      method.invoke(null);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private static String relative(Path root, Path file) {
    return root.relativize(file).toString().replace('\\', '/');
  }
}

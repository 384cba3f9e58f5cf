package dev.envbinder.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** Compiles a directory of sources in this JVM, against the tests' own class path. */
final class Build {
  private final Compiler compiler;
  private final Path sources;
  private final List<Path> libraries = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private List<Processor> processors = List.of(new EnvProcessor());
  private Charset encoding = UTF_8;
  private List<Path> inputs;
  private List<String> classNames;
  private String withoutJar = "\0";

  Build(Compiler compiler, Path sources) {
    this.compiler = compiler;
    this.sources = sources;
  }

  Build(Compiler compiler, String fixture) {
    this(compiler, fixture(fixture));
  }

  static Path fixture(String name) {
    try {
      return Path.of(Build.class.getResource("/fixtures/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  static List<Path> files(Path directory, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  static List<Path> testClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  static String joined(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Build processors(Processor... replacements) {
    processors = List.of(replacements);
    return this;
  }

  Build against(Path... more) {
    libraries.addAll(List.of(more));
    return this;
  }

  Build withoutJar(String name) {
    withoutJar = name;
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Compiles only these files, and processes the named classes from the class path. */
  Build only(List<Path> someFiles, List<String> someClasses) {
    inputs = someFiles;
    classNames = someClasses;
    return this;
  }

  Build encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  Compiled into(Path scratch) throws IOException {
    Path work = Files.createTempDirectory(scratch, "build");
    Path classes = Files.createDirectory(work.resolve("classes"));
    Path generated = Files.createDirectory(work.resolve("generated"));
    List<Path> classPath = new ArrayList<>(libraries);
    classPath.addAll(testClassPath());
    classPath.removeIf(entry -> entry.getFileName().toString().startsWith(withoutJar));
    List<String> arguments = new ArrayList<>(compiler.options());
    arguments.addAll(options);
    arguments.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
    arguments.addAll(List.of("-encoding", encoding.name(), "-classpath", joined(classPath)));
    if (processors.isEmpty()) {
      arguments.add("-proc:none");
    }
    JavaCompiler tool = compiler.create();
    DiagnosticCollector<JavaFileObject> heard = new DiagnosticCollector<>();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files =
        tool.getStandardFileManager(heard, Locale.ROOT, encoding)) {
      List<File> chosen =
          (inputs == null ? files(sources, ".java") : inputs).stream().map(Path::toFile).toList();
      JavaCompiler.CompilationTask task =
          tool.getTask(
              output,
              files,
              heard,
              arguments,
              classNames,
              files.getJavaFileObjectsFromFiles(chosen));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      List<Compiled.Note> notes = heard.getDiagnostics().stream().map(Compiled.Note::of).toList();
      return new Compiled(succeeded, notes, output.toString(), classes, generated, libraries);
    }
  }
}

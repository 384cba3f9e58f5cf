package dev.envbinder.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import dev.envbinder.EnvBinder;
import dev.envbinder.core.Source;
import dev.envbinder.junit.WithEnv;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Does what {@code mvn -q package} does to the tutorial's project: javac, JUnit and a jar. It uses
 * only the artifacts that the project's pom names, and takes them from this build.
 */
final class TutorialBuild {
  private static final Pattern PASSED = Pattern.compile("(\\d+) tests successful");

  private final Path project;
  private final Map<String, String> paths;
  private int passedTests;

  TutorialBuild(Path project) throws ClassNotFoundException {
    this.project = project;
    // By name, since javac would warn that this class's annotation is not on the class path.
    Class<?> processor = Class.forName("dev.envbinder.processor.EnvProcessor");
    this.paths =
        Map.of(
            "env-binder", Libraries.path("", EnvBinder.class, Source.class),
            "env-junit", Libraries.path("", WithEnv.class),
            "junit-jupiter", Libraries.path("junit-platform-console-standalone-6.1.3"),
            "env-processor",
                Libraries.path("", processor, JavaFile.class, EnvBinder.class, Source.class));
  }

  /** Returns how many tests the last build that had any passed. */
  int passedTests() {
    return passedTests;
  }

  /** Returns what the build printed, which is nothing if it succeeded with no warning. */
  String run() throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(project.resolve("pom.xml").toFile());
    String libraries = path(pom, "/project/dependencies/dependency[not(scope)]");
    String processors = path(pom, "//annotationProcessorPaths/path");
    Path classes = Files.createTempDirectory(project, "classes");
    String printed = compile("src/main/java", libraries, processors, classes);
    if (printed.isEmpty() && Files.exists(project.resolve("src/test/java"))) {
      String all = classes + File.pathSeparator + path(pom, "/project/dependencies/dependency");
      Path tests = Files.createTempDirectory(project, "tests");
      assertThat(compile("src/test/java", all, processors, tests)).isEmpty();
      test(tests, all);
    }
    return printed.isEmpty() ? jar(select(pom, "//finalName").get(0), classes, libraries) : printed;
  }

  private String compile(String sources, String classPath, String processors, Path classes)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--release", "17", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", classPath, "-processorpath", processors));
    try (Stream<Path> files = Files.walk(project.resolve(sources))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    return tool("javac", arguments);
  }

  private void test(Path tests, String classPath) throws Exception {
    String report =
        Libraries.run(
            project,
            "-cp",
            tests + File.pathSeparator + classPath,
            "org.junit.platform.console.ConsoleLauncher",
            "execute",
            "--scan-class-path=" + tests);
    Matcher passed = PASSED.matcher(report);
    assertThat(passed.find()).as(report).isTrue();
    assertThat(report).contains(" 0 tests failed", " 0 containers failed");
    passedTests = Integer.parseInt(passed.group(1));
  }

  /** The jar refers to its libraries, where the shade plugin would copy them in. */
  private String jar(String name, Path classes, String libraries) throws IOException {
    String urls =
        Stream.of(libraries.split(File.pathSeparator))
            .map(library -> Path.of(library).toUri().toString())
            .collect(Collectors.joining("\n  ", "Class-Path: ", "\n"));
    Path target = Files.createDirectories(project.resolve("target"));
    String manifest = Files.writeString(target.resolve("manifest"), urls).toString();
    String jar = target.resolve(name + ".jar").toString();
    return tool("jar", List.of("-c", "-f", jar, "-m", manifest, "-C", classes.toString(), "."));
  }

  private static String tool(String name, List<String> arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);
    ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    return printed.toString();
  }

  private String path(Document pom, String elements) throws Exception {
    List<String> artifacts = select(pom, elements + "/artifactId");
    assertThat(artifacts).as(elements).isNotEmpty().isSubsetOf(paths.keySet());
    return artifacts.stream().map(paths::get).collect(Collectors.joining(File.pathSeparator));
  }

  private static List<String> select(Document pom, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}

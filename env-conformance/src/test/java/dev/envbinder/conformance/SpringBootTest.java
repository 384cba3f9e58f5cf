package dev.envbinder.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Reads the same files with Spring Boot's loader and with ours. */
class SpringBootTest {
  private static final List<String> PROFILES = List.of("dev", "prod", "eu");
  private static final List<String> CONDITIONS =
      List.of(
          "dev",
          "prod",
          "default",
          "!eu",
          "dev,eu",
          "prod & !eu",
          "(dev | prod) & eu",
          "!(dev | eu)",
          "!dev, prod");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "properties"})
  void generatedFilesGiveTheSameValues(String ending) throws IOException {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 250; seed++) {
      Generator generator =
          new Generator(seed, "a", "é", "-1", "x:y", "$z", "{k}", "http://h:1/p?q=1", "", "b c");
      String text = ending.equals("yaml") ? yaml(generator) : properties(generator);
      Path file = directory.resolve("app." + ending);
      Files.writeString(file, text, ending.equals("yaml") ? UTF_8 : ISO_8859_1);
      Map<String, String> environment = generator.environment();
      List<String> profiles = generator.some(PROFILES);

      StandardEnvironment spring = spring(file, environment, profiles);
      Source ours =
          Generator.under(
              environment, Sources.applicationFile(file, profiles.toArray(String[]::new)));
      for (String key : Generator.KEYS) {
        String expected = read(spring, key);
        seen.add(expected);
        assertThat(Generator.read(ours, key))
            .as("%s with %s and %s in%n%s", key, profiles, environment, text)
            .isEqualTo(expected);
      }
    }
    assertThat(seen).contains(Generator.FAULT, "of-given_a").hasSizeGreaterThan(100);
  }

  /** In the table ¶ is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          yml => k: ${a.pool-size}¶a: {poolSize: 1}
          yml => k: ${a.poolSize:none}¶a: {pool-size: 1}
          yml => k: ${K_X:none}¶k.x: 1
          yml => k: ${l[1]}-${n[0].h}-${l:none}¶l: [a, b]¶n: [{h: c}]
          yml => k: <${a:none}>¶a:
          yml => k: ${${a}.c}¶a: b¶b: {c: d}
          yml => k: \\${a} ${a}¶a: b
          yml => k: $${a}¶a: b
          yml => k: ${a:${b}¶b: c
          yml => k: ${a::b}
          yml => k: ${a:{"x":{}}}!
          yml => k: ${m[a.b]}¶m: {"[a.b]": 1}
          yml => k: ${a.b}¶a.b: 1¶a: {b: 2}
          yml => k: ${DB_PORT}-${db.port}-${db-port}-${user.home}
          yml => ---¶---¶k: 1¶---¶# nothing¶---¶k: 2¶---
          yml => k: 1¶---¶spring.config.activate.onProfile: [x, dev]¶k: 2
          yml => k: 1¶---¶spring.config.activate.on-profile:¶k: 2
          yml => d: &d {x: 1}¶m: {<<: *d}¶k: ${m.x}
          properties => k=${l[1]}¶l[]=a, b
          properties => k=1¶!---¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶#---  ¶spring.config.activate.on-profile[0]=x¶k=2
          properties => k=1¶ #---¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶#----¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶# a¶#---¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶! a¶#---¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶# a¶¶#---¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶#---¶# a¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶#---¶¶# a¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶#---¶! a¶spring.config.activate.on-profile=x¶k=2
          properties => k=1¶#---¶#---¶spring.config.activate.on-profile=x¶k=2
          properties => k=@project.version@
          """)
  void cornersGiveTheSameValue(String ending, String text) throws IOException {
    Path file = Files.writeString(directory.resolve("app." + ending), text.replace('¶', '\n'));
    Map<String, String> environment = Map.of("DB_PORT", "1");

    assertThat(
            Generator.read(Generator.under(environment, Sources.applicationFile(file, "dev")), "k"))
        .isEqualTo(read(spring(file, environment, List.of("dev")), "k"));
  }

  /** Every two files share a key, so the values give the whole order. */
  @Test
  void filesAreStackedInTheSameOrder() throws Exception {
    List<Path> files = new ArrayList<>();
    for (String place : List.of("", "config/", "classes/", "classes/config/")) {
      Files.createDirectories(directory.resolve(place));
      for (String name : List.of("application", "application-a", "application-b")) {
        for (String ending : List.of(".properties", ".yml", ".yaml")) {
          files.add(directory.resolve(place + name + ending));
        }
      }
    }
    for (int i = 0; i < files.size(); i++) {
      StringBuilder text = new StringBuilder(i == 0 ? "spring.profiles.active: b,a\n" : "");
      for (int j = 0; j < files.size(); j++) {
        text.append("pair." + Math.min(i, j) + "." + Math.max(i, j) + ": ");
        text.append(directory.relativize(files.get(i)).toString().replace('\\', '/')).append('\n');
      }
      Files.writeString(files.get(i), text);
    }
    String classPath =
        directory.resolve("classes") + File.pathSeparator + System.getProperty("java.class.path");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(java, "-cp", classPath, BothStacks.class.getName())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo(files.size() * (files.size() + 1) / 2 + " agree");
  }

  /** Runs in the directory of the files. */
  public static final class BothStacks {
    private BothStacks() {}

    public static void main(String[] args) {
      StandardEnvironment spring = new StandardEnvironment();
      ConfigDataEnvironmentPostProcessor.applyTo(spring);
      int agreeing = 0;
      for (Map.Entry<String, String> ours : Sources.application().toMap().entrySet()) {
        if (ours.getKey().startsWith("PAIR_")) {
          String theirs =
              spring.getProperty(ours.getKey().replace("PAIR", "pair").replace('_', '.'));
          if (ours.getValue().equals(theirs)) {
            agreeing++;
          } else {
            System.out.println(theirs + " should win over " + ours.getValue());
          }
        }
      }
      System.out.println(agreeing + " agree");
    }
  }

  private static String yaml(Generator generator) {
    StringBuilder text = new StringBuilder();
    for (int documents = 1 + generator.random.nextInt(4); documents > 0; documents--) {
      text.append("---\n");
      if (generator.random.nextBoolean()) {
        text.append("spring.config.activate.on-profile: '" + generator.pick(CONDITIONS) + "'\n");
      }
      Set<String> nested = new HashSet<>();
      for (String key : generator.some(Generator.KEYS)) {
        String value = generator.random.nextInt(12) == 0 ? "~" : "'" + generator.value(0) + "'";
        String[] parts = key.split("\\.", 2);
        boolean nests = parts.length == 2 && nested.add(parts[0]);
        text.append(nests ? parts[0] + ":\n  " + parts[1] : key).append(": " + value + "\n");
      }
    }
    return text.toString();
  }

  private static String properties(Generator generator) {
    StringBuilder text = new StringBuilder();
    for (int documents = 1 + generator.random.nextInt(4); documents > 0; documents--) {
      if (generator.random.nextBoolean()) {
        text.append("spring.config.activate.on-profile=" + generator.pick(CONDITIONS) + "\n");
      }
      for (String key : generator.some(Generator.KEYS)) {
        text.append(key + generator.pick(List.of("=", " = ", ": ")) + generator.value(0) + "\n");
      }
      text.append(
          generator.pick(List.of("#---\n", "#---\n", "!---\n", "\n#---\n\n", "# a\n#---\n")));
    }
    return text.toString();
  }

  private static StandardEnvironment spring(
      Path file, Map<String, String> variables, List<String> profiles) {
    StandardEnvironment spring = new StandardEnvironment();
    String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    spring
        .getPropertySources()
        .replace(name, new SystemEnvironmentPropertySource(name, new HashMap<>(variables)));
    spring
        .getPropertySources()
        .addFirst(new MapPropertySource("test", Map.of("spring.config.location", "file:" + file)));
    ConfigurationPropertySources.attach(spring);
    ConfigDataEnvironmentPostProcessor.applyTo(spring, null, null, profiles);
    return spring;
  }

  private static String read(StandardEnvironment spring, String key) {
    try {
      return spring.getProperty(key, "");
    } catch (IllegalArgumentException unresolved) {
      return Generator.FAULT;
    }
  }
}

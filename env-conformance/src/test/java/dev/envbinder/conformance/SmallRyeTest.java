package dev.envbinder.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.Source;
import dev.envbinder.source.Sources;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the same files with SmallRye Config, which Quarkus uses, and with our loader. */
class SmallRyeTest {
  @TempDir Path directory;

  /** No two lists of profiles overlap, since SmallRye then picks either key. */
  @Test
  void generatedFilesGiveTheSameValues() throws IOException {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 400; seed++) {
      Generator generator = new Generator(seed, "a", "", "é", "-1", "x=y", "http://h/p?q=1", "b c");
      StringBuilder text = new StringBuilder();
      for (String prefix :
          generator.some(List.of("", "%dev.", "%prod.", "%dev,test.", "%eu,us,prod."))) {
        for (String key : generator.some(Generator.KEYS)) {
          text.append(prefix + key + "=" + generator.value(0) + "\n");
        }
      }
      Path file = Files.writeString(directory.resolve("application.properties"), text);
      Map<String, String> environment = generator.environment();
      List<String> profiles = generator.some(List.of("dev", "prod", "test", "eu"));

      SmallRyeConfig theirs =
          new SmallRyeConfigBuilder()
              .addDefaultInterceptors()
              .withProfiles(profiles)
              .withSources(
                  new EnvConfigSource(environment, 300),
                  new PropertiesConfigSource(file.toUri().toURL(), 250))
              .build();
      Source ours =
          Generator.under(
              environment, Sources.applicationFile(file, profiles.toArray(String[]::new)));
      for (String key : Generator.KEYS) {
        String expected = read(theirs, key);
        seen.add(expected);
        assertThat(Generator.read(ours, key))
            .as("%s with %s and %s in%n%s", key, profiles, environment, text)
            .isEqualTo(expected);
      }
    }
    assertThat(seen).contains(Generator.FAULT, "of-given_a").hasSizeGreaterThan(100);
  }

  private static String read(SmallRyeConfig config, String key) {
    try {
      ConfigValue value = config.getConfigValue(key);
      if (value.hasProblems()) {
        return Generator.FAULT;
      }
      return value.getValue() == null ? "" : value.getValue();
    } catch (IllegalArgumentException cycle) {
      return Generator.FAULT;
    }
  }
}

package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.workload.LongFile;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import io.github.cdimascio.dotenv.Dotenv;
import io.github.cdimascio.dotenv.DotenvEntry;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reading every value of a file on disk. */
final class Parses {
  private Parses() {}

  static Callable<?> envBinder(LongFile input, Path file) throws Exception {
    return checked(input, file, () -> values(DotenvFile.read(file)), values -> values);
  }

  static Callable<?> properties(LongFile input, Path file) throws Exception {
    Callable<Properties> load =
        () -> {
          Properties properties = new Properties();
          try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
          }
          return properties;
        };
    return checked(input, file, load, values -> values);
  }

  static Callable<?> dotenvJava(LongFile input, Path file) throws Exception {
    String directory = file.resolveSibling(".").toString();
    return checked(
        input,
        file,
        () -> Dotenv.configure().directory(directory).load(),
        dotenv ->
            dotenv.entries(Dotenv.Filter.DECLARED_IN_ENV_FILE).stream()
                .collect(Collectors.toMap(DotenvEntry::getKey, DotenvEntry::getValue)));
  }

  static Map<String, String> values(DotenvFile file) {
    return file.resolve(Sources.of(Map.of())).toMap();
  }

  private static <T> Callable<T> checked(
      LongFile input, Path file, Callable<T> parse, Function<T, Map<?, ?>> values)
      throws Exception {
    Files.writeString(file, input.text());
    Checks.equal(values.apply(parse.call()), input.values());
    return parse;
  }
}

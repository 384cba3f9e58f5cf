package dev.envbinder.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.function.Executable;

/** A config with every shape, and shorthands for sources. */
final class Fixtures {
  record Db(
      String host, @Env(defaultValue = "5432", as = As.PORT) int port, Optional<String> adminHost) {
    Db(String host) {
      this(host, 5432, Optional.empty());
    }
  }

  sealed interface Storage {}

  record S3(String bucket, Optional<String> region) implements Storage {}

  record LocalDisk(Path root) implements Storage {}

  record Memory() implements Storage {}

  record Cache(@Env(defaultValue = "64") int size) {}

  @EnvConfig(prefix = "APP_")
  record App(
      @EnvGroup("DB_") Db db,
      @EnvGroup Optional<Cache> cache,
      @EnvGroup("NODES_") List<Db> nodes,
      @EnvGroup("TENANT_") Map<String, Db> tenants,
      @EnvGroup("STORAGE_") Storage storage) {}

  private Fixtures() {}

  static Source vars(String... entries) {
    return Sources.of(Environment.ofEntries(List.of(entries)).toMap());
  }

  static Source dotenv(String text) {
    return DotenvFile.parse(text).resolve(vars());
  }

  static EnvException refused(Executable action) {
    return assertThrows(EnvException.class, action);
  }

  /** Returns the lines of the report for a bind that must fail. */
  static List<String> problems(Class<?> type, Source source) {
    return refused(() -> EnvBinder.bind(type, source)).problems().stream()
        .map(Problem::toString)
        .toList();
  }

  static List<Problem> warnings(Class<?> type, Source source) {
    List<Problem> warnings = new ArrayList<>();
    EnvBinder.of(type).from(source).onWarning(warnings::add).bind();
    return warnings;
  }
}

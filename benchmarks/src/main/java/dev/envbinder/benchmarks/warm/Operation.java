package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.workload.Contender;
import dev.envbinder.benchmarks.workload.LongFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** What JMH can time. Each is run once beforehand, and its result checked. */
public enum Operation {
  BIND_BY_HAND(Contender.HAND_WRITTEN, "twenty flat settings"),
  BIND(Contender.ENVBINDER, "twenty flat settings"),
  BIND_SMALLRYE(Contender.SMALLRYE, "twenty flat settings"),
  BIND_SPRING(Contender.SPRING, "twenty flat settings"),
  SERVICE_BY_HAND(Contender.HAND_WRITTEN, "a service's config"),
  SERVICE(Contender.ENVBINDER, "a service's config"),
  PARSE_PROPERTIES(Contender.PROPERTIES, "parse"),
  PARSE(Contender.ENVBINDER, "parse"),
  PARSE_DOTENV_JAVA(Contender.DOTENV_JAVA, "parse"),
  PARSE_REFERENCES(Contender.ENVBINDER, "parse with references"),
  EDIT_AND_WRITE(Contender.ENVBINDER, "edit and write");

  final Contender contender;
  final String work;

  Operation(Contender contender, String work) {
    this.contender = contender;
    this.work = work;
  }

  /** Makes the input, with that many lines if it is a file, and returns the checked work. */
  Callable<?> prepare(int size, Path file) throws Exception {
    return switch (this) {
      case BIND_BY_HAND -> Binds.byHand();
      case BIND -> Binds.envBinder();
      case BIND_SMALLRYE -> Binds.smallRye();
      case BIND_SPRING -> Binds.spring();
      case SERVICE_BY_HAND -> Binds.serviceByHand();
      case SERVICE -> Binds.service();
      case PARSE_PROPERTIES -> Parses.properties(LongFile.plain(size), file);
      case PARSE -> Parses.envBinder(LongFile.plain(size), file);
      case PARSE_DOTENV_JAVA -> Parses.dotenvJava(LongFile.plain(size), file);
      case PARSE_REFERENCES -> Parses.envBinder(LongFile.withReferences(size), file);
      case EDIT_AND_WRITE -> Edits.tenAndWrite(size, file);
    };
  }
}

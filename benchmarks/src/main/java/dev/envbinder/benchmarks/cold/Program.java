package dev.envbinder.benchmarks.cold;

import dev.envbinder.benchmarks.workload.Contender;
import java.nio.file.Path;
import java.util.Arrays;

/** What a cold JVM runs. {@code Boot} has a case for each constant's name. */
enum Program {
  EMPTY(Contender.HAND_WRITTEN, ""),
  HAND_WRITTEN(Contender.HAND_WRITTEN, ""),
  ENVBINDER(Contender.ENVBINDER, "dev.envbinder"),
  DOTENV_JAVA(Contender.DOTENV_JAVA, "io.github.cdimascio"),
  OWNER(Contender.OWNER, "org.aeonbits"),
  AVAJE(Contender.AVAJE, "io.avaje"),
  SMALLRYE(
      Contender.SMALLRYE,
      "io.smallrye org.eclipse.microprofile org.ow2 org.jboss jakarta.annotation"),
  SPRING(Contender.SPRING, "org.springframework commons-logging io.micrometer"),
  HAND_WRITTEN_FILE(Contender.HAND_WRITTEN, ""),
  ENVBINDER_FILE(Contender.ENVBINDER, "dev.envbinder jakarta.validation");

  final Contender contender;
  private final String groups;

  Program(Contender contender, String groups) {
    this.contender = contender;
    this.groups = groups;
  }

  boolean readsFile() {
    return this == HAND_WRITTEN_FILE || this == ENVBINDER_FILE;
  }

  /** Says whether the jar, whose name starts with its Maven group, belongs on the class path. */
  boolean needs(Path jar) {
    return Arrays.stream(groups.split(" "))
        .anyMatch(group -> jar.getFileName().toString().startsWith(group + "."));
  }

  String label() {
    return this == EMPTY
        ? "empty program"
        : contender + (readsFile() ? ", `.env` and five rules" : "");
  }
}

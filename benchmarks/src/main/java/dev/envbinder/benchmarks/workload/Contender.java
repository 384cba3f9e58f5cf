package dev.envbinder.benchmarks.workload;

/** Who can be measured. */
public enum Contender {
  HAND_WRITTEN("hand-written"),
  ENVBINDER("EnvBinder"),
  DOTENV_JAVA("dotenv-java"),
  OWNER("OWNER"),
  AVAJE("avaje"),
  SMALLRYE("SmallRye"),
  SPRING("Spring"),
  PROPERTIES("Properties");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  /** Returns the name in the tables and, in any case, on the command line. */
  @Override
  public String toString() {
    return label;
  }
}

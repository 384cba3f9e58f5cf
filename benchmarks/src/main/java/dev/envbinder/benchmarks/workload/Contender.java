package dev.envbinder.benchmarks.workload;

/** Who can be measured. */
public enum Contender {
  HAND_WRITTEN("hand-written"),
  ENVBINDER("EnvBinder"),
  BASELINE("baseline"),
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

  /** Whether it is another library. */
  public boolean isPeer() {
    return this != HAND_WRITTEN && this != ENVBINDER && this != BASELINE;
  }

  /** Returns the name in the tables and, in any case, on the command line. */
  @Override
  public String toString() {
    return label;
  }
}

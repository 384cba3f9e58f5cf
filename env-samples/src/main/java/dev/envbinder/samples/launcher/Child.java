package dev.envbinder.samples.launcher;

import java.util.TreeMap;

/** Stands for any program: it prints its environment, and knows nothing of EnvBinder. */
public final class Child {
  private Child() {}

  public static void main(String[] args) {
    new TreeMap<>(System.getenv()).forEach((name, value) -> System.out.println(name + "=" + value));
  }
}

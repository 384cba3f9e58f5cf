package dev.envbinder.benchmarks.app;

import io.github.cdimascio.dotenv.Dotenv;
import io.github.cdimascio.dotenv.DotenvEntry;
import java.util.HashMap;
import java.util.Map;

/** dotenv-java gives only text, so the conversions are {@link HandWritten}. */
final class WithDotenvJava {
  private WithDotenvJava() {}

  static Settings load() {
    Map<String, String> variables = new HashMap<>();
    for (DotenvEntry entry : Dotenv.configure().ignoreIfMissing().load().entries()) {
      variables.put(entry.getKey(), entry.getValue());
    }
    return HandWritten.bind(variables);
  }
}

package dev.envbinder.spring;

import dev.envbinder.core.EnvException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;

/** Prints the report in the place of a stack trace. */
final class EnvFailureAnalyzer implements FailureAnalyzer, Ordered {
  private static final String ACTION = "Correct the configuration, and start again.";

  /** Spring's analyzers might otherwise claim one of the report's causes. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    List<String> reports = new ArrayList<>();
    for (Throwable thrown = failure; thrown != null; thrown = thrown.getCause()) {
      if (thrown instanceof BadConfigException) {
        List.of(thrown.getSuppressed()).forEach(other -> reports.add(other.getMessage()));
      } else if (thrown instanceof EnvException) {
        reports.add(0, thrown.getMessage());
        return new FailureAnalysis(String.join("\n\n", reports), ACTION, thrown);
      }
    }
    return null;
  }
}

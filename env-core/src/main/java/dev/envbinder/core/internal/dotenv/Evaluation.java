package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.source.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One formula in one stack: guarded by its {@link Resolver} until it ends, and then unchanging. */
public final class Evaluation {
  /** Warnings pass along references, so a long chain would otherwise gather them all. */
  private static final int MOST_WARNINGS = 8;

  /** What work that is under way counts as, since it takes the memory of several values. */
  private static final int WORK = 3;

  final Value value;
  private final Resolver resolver;
  private final Formula formula;
  private Map<String, Origin> references = Map.of();
  private List<Warning> warnings = List.of();
  private @Nullable Runnable work;
  private @Nullable Value needed;

  Evaluation(Resolver resolver, Formula formula, Value value) {
    this.resolver = resolver;
    this.formula = formula;
    this.value = value;
  }

  /**
   * Returns the result, or null if it is unset.
   *
   * @throws dev.envbinder.core.EnvException if it is faulty
   */
  public @Nullable String text() {
    if (value.fault != null) {
      throw ValueFaults.refusal(value.name, origin(), value.fault);
    }
    return value.text;
  }

  public Origin origin() {
    return Objects.requireNonNull(value.origin);
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the layers for a search, whose result is then given to {@link #follow}. */
  public List<Source> stack() {
    return resolver.visibleTo(value, 0);
  }

  public Source context() {
    return resolver.contextOf(value.layer);
  }

  /** Whether a search has found this very formula. */
  public boolean isOwn(Found found) {
    return formula.equals(FrameworkLayers.formulaOf(found));
  }

  /** Returns the text of what a search found, or null if the work must pause or has failed. */
  public @Nullable String follow(Found found) {
    Value other = resolver.valueOf(found);
    if (!other.settled) {
      needed = other;
      return null;
    }
    referTo(found.spelling(), resolver.origin(other));
    if (other.fault != null) {
      end(null, other.fault);
      return null;
    }
    Evaluation theirs = other.evaluation;
    if (theirs != null) {
      warnAll(theirs.warnings);
    }
    return Objects.requireNonNullElse(other.text, "");
  }

  public void referTo(String name, Origin origin) {
    references = references.isEmpty() ? new LinkedHashMap<>(2) : references;
    resolver.kept += references.putIfAbsent(name, origin) == null ? 1 : 0;
  }

  /** Counts what a reference gives beyond what others gave, and fails if it is past a limit. */
  public boolean admit(long before, int length) {
    if (before + length > Limits.VALUE) {
      fail(Kind.LIMIT, Limits.PAST_VALUE);
    } else if (resolver.isFull()) {
      fail(Kind.LIMIT, Limits.PAST_KEPT);
    } else if (!resolver.admit(length)) {
      fail(Kind.LIMIT, Limits.PAST_TOTAL);
    }
    return !value.settled;
  }

  public void warn(String message, boolean failsStrictBind) {
    warn(new Warning(problem(Kind.INVALID, message), failsStrictBind));
  }

  public void warnAll(List<Warning> others) {
    for (Warning warning : others) {
      warn(warning);
    }
  }

  private void warn(Warning warning) {
    if (warnings.size() < MOST_WARNINGS
        && warnings.stream().noneMatch(known -> known.problem().equals(warning.problem()))) {
      warnings = new ArrayList<>(warnings);
      warnings.add(warning);
    }
  }

  /** Ends with the text, or with null for a value that is unset. */
  public void finish(@Nullable String text) {
    if (text != null && text.length() > Limits.VALUE) {
      fail(Kind.LIMIT, Limits.PAST_VALUE);
    } else {
      end(text, null);
    }
  }

  public void fail(Kind kind, String message) {
    end(null, problem(kind, message));
  }

  /** Works until the value is settled, or else returns the one that must be settled first. */
  @Nullable Value advance() {
    if (value.partial == null || work == null) {
      value.partial = new StringBuilder(0);
      resolver.kept += work == null ? WORK : 0;
      work = formula.start(this);
    }
    needed = null;
    work.run();
    return needed;
  }

  private Problem problem(Kind kind, String message) {
    return Problem.of(kind, value.name, message).withOrigin(formula.origin(Map.of()));
  }

  private void end(@Nullable String text, @Nullable Problem fault) {
    value.origin = formula.origin(references);
    value.settle(text, fault);
    references = Map.of();
    resolver.kept -= work == null ? 0 : WORK;
    work = null;
  }
}

package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.expansion.Budget;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.FixedValues;
import dev.envbinder.core.internal.source.Layers;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.source.SteadySource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the references of the files in a stack of layers, each value once and only when needed.
 * A live resolver keeps no values, and hands each read to a fixed one. Thread-safe.
 */
public final class Resolver implements Supplier<Source> {
  /** How many operators may wait on the call stack; deeper ones start again instead. */
  private static final int MOST_WAITING = 3;

  /** For each layer its definitions, or null if it is not a {@code .env} file. */
  final @Nullable Definitions[] files;

  /** Null if no layer serves a framework. */
  private final @Nullable FrameworkLayers framework;

  /** For each layer the source itself or, for a file, the context that it resolves against last. */
  final Source[] sources;

  private final boolean fixed;
  private volatile @Nullable Resolver reusable;

  private final @Nullable Value[] @Nullable [] values;
  private @Nullable Evaluations evaluations;
  private @Nullable Budget budget;
  private int expanded;
  private int waiting;

  /** The values and references that are held, against {@link Limits#KEPT}. */
  int kept;

  private Resolver(List<Source> sources, boolean servesFramework) {
    this.sources = sources.toArray(new Source[0]);
    this.files = new Definitions[sources.size()];
    this.framework = servesFramework ? new FrameworkLayers(sources.size()) : null;
    this.values = new Value[sources.size()][];
    this.fixed = false;
  }

  private Resolver(Resolver live, Source[] snapshots) {
    this.sources = snapshots;
    this.files = live.files;
    this.framework = live.framework;
    this.values = new Value[files.length][];
    this.fixed = true;
  }

  /** Returns a live view of the file, whose references see earlier lines and then the context. */
  public static Source resolve(Definitions file, Source context) {
    Resolver resolver = new Resolver(List.of(context), false);
    resolver.files[0] = file;
    return resolver.layer(0);
  }

  /** Returns a live view of the document, whose references see all of it and then the context. */
  public static Source resolve(FormulaLayer document, Source context) {
    Resolver resolver = new Resolver(List.of(context), true);
    Objects.requireNonNull(resolver.framework).documents[0] = document;
    return resolver.layer(0);
  }

  /** Stacks the sources, and lets the references of the files among them see the whole stack. */
  public static Source layered(List<Source> stack) {
    Layers layers = new Layers(stack);
    Resolver resolver = new Resolver(layers.layers(), layers.servesFramework());
    Source[] sources = resolver.sources;
    for (int i = 0; i < sources.length; i++) {
      if (resolver.framework != null) {
        sources[i] = resolver.framework.takeApart(i, sources[i]);
      }
      if (sources[i] instanceof FileLayer layer) {
        resolver.files[i] = layer.file;
        sources[i] = layer.resolver.sources[layer.index];
      }
    }
    return resolver.stack();
  }

  /** Returns a snapshot of the whole stack, whose layers must be fixed together. */
  @Override
  public Source get() {
    return snapshot().stack();
  }

  /** Returns a snapshot of the layer at the index, which is that layer if it is one already. */
  public Source snapshotOf(int index, Source layer) {
    return fixed ? layer : snapshot().layer(index);
  }

  public Source contextOf(int index) {
    return sources[index];
  }

  /** Returns the formula's evaluation, ended. */
  public Evaluation evaluate(Formula formula) {
    return current().settled(formula);
  }

  private Source stack() {
    List<Source> layers = new ArrayList<>();
    for (int i = 0; i < files.length; i++) {
      layers.add(framework == null ? layer(i) : framework.viewOf(i, layer(i), fixed));
    }
    return new Layers(layers, this);
  }

  private @Nullable FormulaLayer document(int index) {
    return framework == null ? null : framework.documents[index];
  }

  private Source layer(int index) {
    FormulaLayer document = document(index);
    if (document != null) {
      return document.resolvedBy(this, index);
    }
    return files[index] == null ? sources[index] : new FileLayer(this, index);
  }

  /** Takes one snapshot of each source, however many times it occurs. */
  private Resolver snapshot() {
    if (fixed) {
      return this;
    }
    Source[] snapshots = new Source[sources.length];
    for (int i = 0; i < sources.length; i++) {
      int first = 0;
      while (sources[first] != sources[i]) {
        first++;
      }
      snapshots[i] = first < i ? snapshots[first] : sources[i].snapshot();
    }
    return new Resolver(this, snapshots);
  }

  /** Returns the resolver for one read. It is kept only if no layer can change under it. */
  Resolver current() {
    if (fixed) {
      return this;
    }
    Source[] present = sources.clone();
    boolean constant = true;
    for (int i = 0; i < present.length; i++) {
      if (sources[i] instanceof ProcessSource || sources[i] instanceof SteadySource) {
        present[i] = i > 0 && sources[i] == sources[i - 1] ? present[i - 1] : sources[i].snapshot();
      } else {
        constant &= isConstant(sources[i]);
      }
    }
    Resolver last = reusable;
    if (last != null && Arrays.equals(last.sources, present)) {
      return last;
    }
    Resolver resolver = new Resolver(this, present);
    reusable = constant ? resolver : null;
    return resolver;
  }

  private static boolean isConstant(Source source) {
    return source instanceof MapSource
        || source instanceof AbsentFile
        || source instanceof FixedValues;
  }

  Definitions file(int layer) {
    Definitions file = files[layer];
    if (file == null) {
      throw new IllegalStateException("Layer " + layer + " is not a file");
    }
    return file;
  }

  /** Returns the definition's value, settled. */
  synchronized Value settled(int layer, int definition, String name) {
    Value value = value(layer, definition, name);
    if (!value.settled) {
      settle(value);
    }
    return value;
  }

  private synchronized Evaluation settled(Formula formula) {
    Evaluation evaluation = evaluationOf(formula);
    if (!evaluation.value.settled) {
      settle(evaluation.value);
    }
    return evaluation;
  }

  private Evaluation evaluationOf(Formula formula) {
    if (evaluations == null) {
      evaluations = new Evaluations(this, Objects.requireNonNull(framework).firstDocument());
    }
    return evaluations.of(formula);
  }

  synchronized Origin origin(Value value) {
    return value.origin(this);
  }

  /** Returns the definition's value, which may not be settled yet. */
  Value value(int layer, int definition, String name) {
    Definitions file = file(layer);
    @Nullable Value[] cells = values[layer];
    if (cells == null) {
      cells = new Value[file.count];
      values[layer] = cells;
    }
    Value value = cells[definition];
    if (value == null) {
      value = new Value(name, layer, definition);
      if (kept < Limits.KEPT) {
        cells[definition] = value;
      }
      kept = Math.min(kept, Limits.KEPT) + 1;
      if (file.literal[definition]) {
        value.settle(file.literalValue(definition), null);
      }
    }
    return value;
  }

  /** Settles a value for an operator that waits for it, if the stack allows and it is no cycle. */
  boolean settleWithin(Value value) {
    if (waiting == MOST_WAITING || value.partial != null) {
      return false;
    }
    waiting++;
    try {
      settle(value);
      return true;
    } finally {
      waiting--;
    }
  }

  private void settle(Value wanted) {
    Deque<Value> pending = new ArrayDeque<>(4);
    pending.push(wanted);
    try {
      while (!pending.isEmpty()) {
        Value value = pending.element();
        if (!value.settled && isFull()) {
          fail(value, Kind.LIMIT, Limits.PAST_KEPT);
        }
        Value needed = value.settled ? null : advance(value);
        if (needed == null) {
          // A fault's message takes more memory than the rest of its value.
          kept += value.fault == null ? 0 : 2;
          pending.pop();
        } else if (needed.partial != null) {
          fail(value, Kind.INVALID, ValueFaults.cycleWith(needed));
        } else {
          pending.push(needed);
        }
      }
    } finally {
      // Left only if a user's source threw. They must not look like a cycle to the next read.
      for (Value abandoned; (abandoned = pending.poll()) != null; ) {
        abandoned.partial = null;
        abandoned.position = 0;
      }
    }
  }

  private @Nullable Value advance(Value value) {
    return value.evaluation == null ? value.advance(this) : value.evaluation.advance();
  }

  private void fail(Value value, Kind kind, String message) {
    Evaluation evaluation = value.evaluation;
    if (evaluation == null) {
      ValueFaults.fail(value, file(value.layer), kind, message);
    } else {
      evaluation.fail(kind, message);
    }
  }

  /** Returns the layers from an index down, as the value's references see them. */
  List<Source> visibleTo(Value from, int top) {
    List<Source> visible = new ArrayList<>(files.length);
    for (int layer = top; layer < files.length; layer++) {
      FormulaLayer document = document(layer);
      if (document != null) {
        visible.add(document);
      } else if (files[layer] == null) {
        visible.addAll(sources[layer].layers());
      } else {
        visible.add(new VisibleLines(this, layer, from));
      }
    }
    return visible;
  }

  /**
   * Returns what a reference sees: a settled value, which may be unset, or one that must be settled
   * before that is known.
   */
  Value lookUp(Value from, String name) {
    List<Source> visible = visibleTo(from, name.equals(from.name) ? from.layer : 0);
    Found found = LayerWalk.findOrEmpty(visible, name);
    if (found == null) {
      found = LayerWalk.findOrEmpty(sources[from.layer].layers(), name);
    }
    return found == null ? Value.of(name, null, Origin.DEFAULT) : valueOf(found);
  }

  /** Returns the value behind what a search of the visible layers found. */
  Value valueOf(Found found) {
    String name = found.name;
    if (found.layer instanceof VisibleLines lines) {
      return Objects.requireNonNull(lines.value(name));
    }
    Formula formula = framework == null ? null : FrameworkLayers.formulaOf(found);
    if (formula != null) {
      return evaluationOf(formula).value;
    }
    Value value = Value.of(name, found.faults.isEmpty() ? found.text : null, found.origin);
    value.fault = found.faults.isEmpty() ? null : found.faults.get(0);
    return value;
  }

  boolean isFull() {
    return kept > Limits.KEPT;
  }

  /** Counts expanded text, unless it would pass the limit. */
  boolean admit(int length) {
    boolean fits = length <= Limits.TOTAL - expanded;
    expanded += fits ? length : 0;
    return fits;
  }

  Budget budget() {
    if (budget == null) {
      budget = new Budget();
    }
    return budget;
  }
}

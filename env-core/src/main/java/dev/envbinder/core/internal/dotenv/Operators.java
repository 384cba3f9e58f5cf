package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.internal.expansion.Budget;
import dev.envbinder.core.internal.expansion.Expansion;
import dev.envbinder.core.internal.expansion.Fault;
import dev.envbinder.core.internal.expansion.Syntax;
import dev.envbinder.core.internal.expansion.Variables;
import dev.envbinder.core.internal.io.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the expansion engine on one reference of a file's value. */
final class Operators implements Variables {
  /** Leaves the engine for a value that is faulty, or that must be settled first. */
  private static final class Blocked extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Value by;

    Blocked(Value by) {
      super(null, null, false, false);
      this.by = by;
    }
  }

  private final Value value;
  private final Resolver resolver;

  /** Held back until the reference is complete, since a blocked one is expanded again. */
  private final Map<String, String> assigned = new HashMap<>();

  private Operators(Value value, Resolver resolver) {
    this.value = value;
    this.resolver = resolver;
  }

  /** Expands the reference at the value's position, or returns what must be settled first. */
  static @Nullable Value expand(Value value, Resolver resolver, StringBuilder out) {
    Operators variables = new Operators(value, resolver);
    Syntax syntax = value.doubleQuoted ? Syntax.DOUBLE_QUOTED : Syntax.UNQUOTED;
    StringBuilder expanded = new StringBuilder();
    try {
      value.position =
          new Expansion(value.body, syntax, variables, true, resolver.budget())
              .reference(value.position, value.body.length(), expanded);
      if (!variables.assigned.isEmpty()) {
        value.assigned = value.assigned.isEmpty() ? new HashMap<>() : value.assigned;
        value.assigned.putAll(variables.assigned);
      }
      value.append(expanded.toString(), resolver, out);
    } catch (Fault fault) {
      ValueFaults.ofReference(value, resolver.file(value.layer), fault);
    } catch (Blocked blocked) {
      if (!blocked.by.settled) {
        return blocked.by;
      }
      value.settle(null, blocked.by.fault);
    }
    return null;
  }

  /** A conditional definition has what its host assigned, or else what the name had before. */
  static @Nullable Value settleConditional(Value value, Resolver resolver) {
    Definitions file = resolver.file(value.layer);
    int hostDefinition = file.host(value.definition);
    Value host = resolver.value(value.layer, hostDefinition, file.name(hostDefinition));
    if (!host.settled && host.partial == null) {
      return host;
    }
    String assigned = host.assigned.get(value.name);
    int previous = file.previous(value.definition);
    if (assigned != null) {
      // The host's origin stands for all that the word may have referred to.
      for (Value cause : host.settled ? Set.of(host) : host.references.values()) {
        value.refer(cause, resolver);
      }
      value.settle(assigned, null);
    } else if (previous < 0) {
      value.settle(null, null);
    } else {
      Value earlier = resolver.value(value.layer, previous, value.name);
      if (!earlier.settled) {
        return earlier;
      }
      value.origin = earlier.origin(resolver);
      value.settle(earlier.text, earlier.fault);
    }
    return null;
  }

  @Override
  public @Nullable String get(String name, boolean nameable) {
    String own = assigned.getOrDefault(name, value.assigned.get(name));
    if (own != null) {
      return own;
    }
    Value other = lookUp(name);
    while (!other.settled) {
      if (!resolver.settleWithin(other)) {
        throw new Blocked(other);
      }
      other = lookUp(name);
    }
    if (other.isSet() || nameable) {
      value.refer(other, resolver);
    }
    if (other.fault != null) {
      throw new Blocked(other);
    }
    return other.text;
  }

  @Override
  public Set<String> names(String prefix) {
    Set<String> names = new HashSet<>(assigned.keySet());
    names.addAll(value.assigned.keySet());
    for (int layer = 0; layer < resolver.files.length; layer++) {
      resolver.sources[layer].names().forEach(name -> addIfSet(name, prefix, names));
      Definitions file = resolver.files[layer];
      for (int i = 0; file != null && i < file.count; i++) {
        addIfSet(file.name(i), prefix, names);
      }
    }
    return names;
  }

  private void addIfSet(String name, String prefix, Set<String> names) {
    resolver.budget().spend(Budget.OBJECT + name.length());
    if (name.startsWith(prefix)) {
      Value other = lookUp(name);
      if (other.settled ? other.isSet() : isDefined(other)) {
        names.add(name);
      }
    }
  }

  private Value lookUp(String name) {
    if (resolver.isFull()) {
      throw Fault.limit(Limits.PAST_KEPT);
    }
    return resolver.lookUp(value, name);
  }

  private boolean isDefined(Value unsettled) {
    return !resolver.file(unsettled.layer).isConditional(unsettled.definition)
        || get(unsettled.name, false) != null;
  }

  @Override
  public void assign(String name, String word) {
    if (!resolver.admit(word.length())) {
      throw Fault.limit(Limits.PAST_TOTAL);
    }
    assigned.put(name, word);
  }
}

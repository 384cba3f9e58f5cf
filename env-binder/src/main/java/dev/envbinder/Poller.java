package dev.envbinder;

import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.read.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a watched config once, and notes what it was made of. */
record Poller<T>(Binder<T> binder, TypeModel model, Supplier<? extends Source> sources) {

  /** A config or why there is none, and the contents of its variables. */
  static final class Poll<T> implements Binding.Observer {
    final Map<String, Object> contents = new LinkedHashMap<>();
    final List<Problem> warnings = new ArrayList<>();
    @Nullable T config;
    @Nullable EnvException failure;

    /** The keys of the items, under their prefixes. */
    private final Map<String, Object> keys = new LinkedHashMap<>();

    @Override
    public void setting(SettingModel setting, Found found) {
      contents.put(setting.name, content(setting, found));
    }

    @Override
    public void item(String prefix, Object key) {
      keys.put(prefix, key);
    }

    boolean readsLike(Poll<T> other) {
      return problems().equals(other.problems()) && differences(other).isEmpty();
    }

    /** An item is named only if no setting is, as when a document gains an empty entry. */
    Set<String> differences(Poll<T> earlier) {
      Set<String> settings = differences(contents, earlier.contents);
      return settings.isEmpty() ? differences(keys, earlier.keys) : settings;
    }

    private static Set<String> differences(Map<String, Object> now, Map<String, Object> before) {
      Set<String> names = new LinkedHashSet<>(now.keySet());
      names.addAll(before.keySet());
      names.removeIf(name -> Objects.deepEquals(now.get(name), before.get(name)));
      return Collections.unmodifiableSet(names);
    }

    private List<Problem> problems() {
      return failure == null ? List.of() : failure.problems();
    }
  }

  Poll<T> poll(boolean recorded) {
    Poll<T> poll = new Poll<>();
    try {
      Binding binding = new Binding(model, sources.get());
      binding.observedBy(poll);
      poll.config = binder.bind(recorded ? binding : binding.unrecorded(), poll.warnings::add);
    } catch (RuntimeException e) {
      // One that was deserialized has lost its problems, and would pass for health.
      poll.failure =
          e instanceof EnvException known && !known.problems().isEmpty() ? known : threw(e);
    }
    return poll;
  }

  /** The message is not shown: a source of the user's may have put a value in it. */
  static EnvException threw(Throwable thrown) {
    String message = "the source threw " + thrown.getClass().getName();
    return new EnvException(Problem.of(Problem.Kind.UNREADABLE, "", message));
  }

  /** A path stays the same when its file changes, so there the file is what is compared. */
  private static Object content(SettingModel variable, Found found) {
    if (!variable.fileContents) {
      return found.text;
    }
    Reader<byte[]> file =
        Reader.parse(found.name, found.text, found.origin, Converters.fileBytes());
    return file.isPresent() ? file.get() : found.text;
  }
}

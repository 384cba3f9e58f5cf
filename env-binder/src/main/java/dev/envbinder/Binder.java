package dev.envbinder;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Diagnosis;
import dev.envbinder.core.internal.lookup.ReadLog;
import dev.envbinder.internal.bind.Binding;
import dev.envbinder.internal.describe.Catalog;
import dev.envbinder.internal.describe.ExampleFile;
import dev.envbinder.internal.describe.Explanation;
import dev.envbinder.internal.describe.JsonSchema;
import dev.envbinder.internal.describe.MarkdownTable;
import dev.envbinder.internal.marshal.Marshaller;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.source.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Binds, writes and describes one config type. Get one from {@link EnvBinder#of}, or from the
 * generated {@code Config_Binder.binder()}.
 *
 * <pre>{@code
 * Config config = EnvBinder.of(Config.class).from(Sources.profile("prod")).strict().bind();
 * }</pre>
 *
 * <p>A binder is immutable and thread-safe. Each option returns a new one.
 *
 * @param <T> the config type
 */
@ReadLog.EntryPoint
public final class Binder<T> {
  private static final int STRICT = 1;
  private static final int OMIT_SECRETS = 2;
  private static final int OMIT_DEFAULTS = 4;

  private final Class<T> type;
  private final TypeModel model;
  private final String prefix;
  private final int flags;
  private final @Nullable Source source;
  private final @Nullable Consumer<? super Problem> warningHandler;

  Binder(Class<T> type, TypeModel model) {
    this(type, model, "", 0, null, null);
  }

  private Binder(
      Class<T> type,
      TypeModel model,
      String prefix,
      int flags,
      @Nullable Source source,
      @Nullable Consumer<? super Problem> warningHandler) {
    this.type = type;
    this.model = model;
    this.prefix = prefix;
    this.flags = flags;
    this.source = source;
    this.warningHandler = warningHandler;
  }

  /** A variant of a sealed config is written as that config, or its TYPE would be lost. */
  @SuppressWarnings("unchecked") // The result is given only this instance.
  static Binder<Object> ofInstance(Object config) {
    return (Binder<Object>) EnvBinder.of(SealedRoots.of(config.getClass()));
  }

  /** Reads the source alone, instead of {@link Sources#standard} afresh at each bind. */
  public Binder<T> from(Source source) {
    Objects.requireNonNull(source, "source");
    return new Binder<>(type, model, prefix, flags, source, warningHandler);
  }

  /** Puts the prefix before the type's own and all its names, after any prefix given earlier. */
  public Binder<T> withPrefix(String prefix) {
    String whole = this.prefix.concat(prefix);
    return new Binder<>(
        type, TypeModel.of(model.mapping, whole), whole, flags, source, warningHandler);
  }

  /**
   * Makes problems of warnings, and of the unknown names that are in a file or start with the
   * prefix. Names that the system or Kubernetes sets, or that a setting refers to, are not unknown.
   */
  public Binder<T> strict() {
    return with(STRICT);
  }

  /** Sends warnings to the handler instead of the {@link System.Logger} {@code dev.envbinder}. */
  public Binder<T> onWarning(Consumer<? super Problem> handler) {
    Objects.requireNonNull(handler, "handler");
    return new Binder<>(type, model, prefix, flags, source, handler);
  }

  /**
   * Marshals no declared secret, and refuses a URL that has one as its password. A file keeps those
   * that it has.
   */
  public Binder<T> omitSecrets() {
    return with(OMIT_SECRETS);
  }

  /** Adds no setting that equals its default, unless the config would then read back otherwise. */
  public Binder<T> omitDefaults() {
    return with(OMIT_DEFAULTS);
  }

  /**
   * Reads a config from one snapshot of the source.
   *
   * @throws EnvException with every missing, invalid and constraint problem at once
   */
  public T bind() {
    return bind(new Binding(model, source()), warningHandler);
  }

  /**
   * Returns the config's variables, unmodifiable and in declaration order. Secrets are in plain
   * text. Nulls, empty {@code Optional}s and {@link As#FILE_CONTENTS} settings are left out.
   *
   * @throws EnvException if a setting would not read back as the same value
   */
  public Map<String, String> marshal(T config) {
    return marshaller().toMap(config);
  }

  /**
   * Makes a {@code .env} file mean the config. A new file lists each setting under its description.
   * In an existing one, only the lines that differ change: a line that means the same stays as
   * typed, missing settings are appended, and the variables of nulls and of groups that are gone
   * are removed. The write is atomic, and threads and processes take turns. It warns of a secret
   * that it newly puts where everyone can read it. To change one setting, see {@link #update}.
   *
   * @throws EnvException if a setting would not read back as the same value, a line that is not
   *     written would change its owner or become faulty, a declared secret would be added to a file
   *     that everyone can read, or the file is malformed, stays locked or cannot be written. The
   *     file is then as it was.
   */
  public void marshalToFile(Path path, T config) {
    marshaller().toFile(path, config).forEach(warnings());
  }

  /**
   * Changes a config in its {@code .env} file, and returns the new one.
   *
   * <pre>{@code
   * Config now = EnvBinder.of(Config.class).update(Path.of(".env"), c -> c.withWorkers(8));
   * }</pre>
   *
   * <p>While it holds the file's lock, it binds the process environment over the file, which need
   * not exist, and calls the function once. It writes only the settings that the function changed,
   * so the environment's other values stay out of the file. {@link #from} plays no part.
   *
   * <p>A setting that refers or falls back to a changed one follows it, also in the result. If the
   * environment shadows a change, that is a warning, and the result is the function's own.
   *
   * @param change should be quick, since other writers wait for it
   * @throws EnvException if the bind fails, if {@link #marshalToFile} would refuse a change, or if
   *     the config would no longer bind. The file is then as it was.
   */
  public T update(Path path, UnaryOperator<T> change) {
    Objects.requireNonNull(change, "change");
    List<Problem> warnings = new ArrayList<>();
    Object config =
        marshaller()
            .update(
                path,
                layers -> bind(new Binding(model, layers), warningHandler),
                old -> change.apply(type.cast(old)),
                warnings);
    warnings.forEach(warnings());
    return type.cast(config);
  }

  /** Returns every variable that the type can have, in declaration order, groups included. */
  public List<Setting> settings() {
    return Catalog.of(model).stream().map(Setting::new).toList();
  }

  /**
   * Returns a commented {@code .env.example} that binds once its required values are filled in. It
   * holds no secret's value. The variables of optional groups, items and variants are commented
   * out.
   */
  public String example() {
    return ExampleFile.of(model);
  }

  /** Returns the {@link #settings} as a table in GitHub's Markdown. */
  public String markdown() {
    return MarkdownTable.of(model);
  }

  /**
   * Returns a JSON Schema (2020-12) for an object of the variables. It checks presence, choices and
   * the form of numbers and booleans; only a bind checks everything.
   */
  public String jsonSchema() {
    return JsonSchema.of(model);
  }

  /**
   * Returns an aligned table of each effective value, its origin and what it shadows, with secrets
   * masked, followed by any warnings and problems. It binds to find those, but never throws for bad
   * configuration. The layout is for people, and may change.
   */
  public String explain() {
    try {
      return Explanation.of(model, source(), has(STRICT));
    } catch (RuntimeException e) {
      return new EnvException("Cannot read the sources", Diagnosis.faultsOf(e)).getMessage() + "\n";
    }
  }

  /**
   * Binds now, and then again at every interval, to keep a config current.
   *
   * @param sources makes the source anew for each poll, as {@code () -> Sources.file(path)} does;
   *     it takes the place of {@link #from}
   * @param interval the positive time between polls; a change shows within two
   * @throws EnvException if the first bind fails, and then nothing is left running
   */
  public Watch<T> watch(Supplier<? extends Source> sources, Duration interval) {
    return Watch.start(new Poller<>(this, model, sources), interval, warnings());
  }

  T bind(Binding binding, @Nullable Consumer<? super Problem> handler) {
    return type.cast(binding.bind(has(STRICT), handler));
  }

  private Source source() {
    return source == null ? Sources.standard() : source;
  }

  private Consumer<? super Problem> warnings() {
    return warningHandler == null ? Diagnosis::log : warningHandler;
  }

  private Marshaller marshaller() {
    return new Marshaller(model, has(OMIT_SECRETS), has(OMIT_DEFAULTS));
  }

  private Binder<T> with(int flag) {
    return new Binder<>(type, model, prefix, flags | flag, source, warningHandler);
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }
}

package dev.envbinder.spi;

import dev.envbinder.read.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of generated binders: it declares a config type's members, builds the type from
 * their readers, and takes it apart. Everything else is the library's, so that a binder gains from
 * later releases, which add no abstract method here. A mapping has no state.
 *
 * @param <T> the config type
 */
public abstract class Mapping<T> {
  /** Weak both ways, to pin no class loader: the generated class holds its own instance. */
  private static final Map<Class<?>, WeakReference<Mapping<?>>> REGISTERED = new WeakHashMap<>();

  private final Class<T> type;

  /** Starts the mapping of a type. */
  protected Mapping(Class<T> type) {
    this.type = type;
  }

  /**
   * Returns the mapping that was generated for the type. Its class is found by name and registers
   * itself, so it need not be accessible.
   *
   * @throws dev.envbinder.core.EnvException if the processor generated none
   */
  public static <T> Mapping<T> of(Class<T> type) {
    Mapping<T> mapping = registered(type);
    if (mapping == null) {
      String name = type.getName();
      int simple = name.lastIndexOf('.') + 1;
      try {
        Class.forName(
            name.substring(0, simple) + name.substring(simple).replace('$', '_') + "_Binder",
            true,
            type.getClassLoader());
      } catch (ClassNotFoundException e) {
        throw Faults.noBinder(type);
      }
      mapping = registered(type);
    }
    if (mapping == null) {
      throw Faults.noBinder(type);
    }
    return mapping;
  }

  /** Returns the config type. */
  public final Class<T> type() {
    return type;
  }

  /** Declares the members, the same each time. */
  public abstract void declare(Members<T> members);

  /**
   * Builds a config.
   *
   * @param readers one for each member, in order; each is present unless its member is optional
   * @throws Exception whatever the type's constructor or setters throw
   */
  public abstract T create(List<Reader<?>> readers) throws Exception;

  /** Returns the members' values as the config holds them, in order. */
  public abstract @Nullable Object[] extract(T config);

  /**
   * Returns a config that only its initializers have filled, or null if the type cannot make one.
   *
   * @throws Exception whatever the type's constructor throws
   */
  public @Nullable T createBlank() throws Exception {
    return null;
  }

  /**
   * Reads and builds a config as code by hand would, for the plainest binds. By default it leaves
   * every bind to the library.
   *
   * @return null unless {@link Direct#isPlain}
   * @throws Exception whatever the type's constructor or setters throw
   */
  protected @Nullable T direct(Direct in) throws Exception {
    in.decline();
    return null;
  }

  /** Makes a mapping known to {@link #of}, for as long as the caller holds it, and returns it. */
  protected static <T> Mapping<T> register(Mapping<T> mapping) {
    synchronized (REGISTERED) {
      REGISTERED.put(mapping.type, new WeakReference<>(mapping));
    }
    return mapping;
  }

  /** Returns the reader of a member, whose converter or mapping gave values of type {@code V}. */
  @SuppressWarnings("unchecked")
  protected static <V> Reader<V> reader(List<Reader<?>> readers, int member) {
    return (Reader<V>) readers.get(member);
  }

  /** Returns a handle on a field that the caller, whose lookup it is, cannot name. */
  protected static VarHandle field(
      MethodHandles.Lookup caller, Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, caller).findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw Faults.unreachable("field", owner, name, e);
    }
  }

  /**
   * Calls a constructor that Java source cannot name, such as the one that applies Kotlin's default
   * arguments.
   *
   * @throws Exception whatever the constructor throws
   */
  protected static <V> V construct(
      MethodHandles.Lookup caller,
      Class<V> type,
      Class<?>[] parameters,
      @Nullable Object... arguments)
      throws Exception {
    return HiddenCalls.construct(caller, type, parameters, arguments);
  }

  /**
   * Calls a static method that takes nothing and that the caller cannot name, such as the one that
   * holds a default for Lombok's builder.
   *
   * @throws Exception whatever the method throws
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The processor saw its type.
  protected static <V> @Nullable V call(MethodHandles.Lookup caller, Class<?> owner, String method)
      throws Exception {
    return (V) HiddenCalls.call(caller, owner, method);
  }

  /** Returns a generic type, for a JSON converter. */
  protected static Type generic(Class<?> raw, Type... arguments) {
    return GenericType.of(raw, arguments);
  }

  @SuppressWarnings("unchecked") // register() files each mapping under its own type.
  private static <T> @Nullable Mapping<T> registered(Class<T> type) {
    synchronized (REGISTERED) {
      WeakReference<Mapping<?>> reference = REGISTERED.get(type);
      return reference == null ? null : (Mapping<T>) reference.get();
    }
  }
}

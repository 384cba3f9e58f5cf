package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Library;
import dev.envbinder.core.internal.text.Refusal;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Strict JSON through either Jackson, which is chosen at first use, so that an unset setting needs
 * none. Jackson's messages quote the text, so only the kind and the place of a fault are passed on.
 */
final class Json<T> implements Converter<T> {
  /** One Jackson, set up for one type. It is not shared, since its caches pin class loaders. */
  interface Mapper<T> {
    @Nullable T read(String text);

    String write(T value);
  }

  private final Type type;
  private volatile @Nullable Mapper<T> mapper;

  Json(Type type) {
    this.type = type;
  }

  @Override
  public T parse(String text) {
    T value;
    try {
      value = mapper().read(text);
    } catch (StackOverflowError beforeJacksonHadALimit) {
      throw Refusal.of("is JSON that is nested too deeply");
    } catch (LinkageError e) {
      throw unusable(e);
    }
    if (value == null) {
      throw Refusal.of("is JSON's null; leave the variable unset instead");
    }
    return value;
  }

  @Override
  public String format(T value) {
    try {
      String text = mapper().write(value);
      if (text.equals(mapper().write(parse(text)))) {
        return text;
      }
    } catch (LinkageError e) {
      throw unusable(e);
    }
    throw Refusal.of("cannot be written as JSON so that it reads back the same");
  }

  private Mapper<T> mapper() {
    Mapper<T> loaded = mapper;
    if (loaded == null) {
      boolean has2 = Library.hasJackson2(Json.class);
      if (Library.hasJackson3(Json.class) && (!has2 || Jackson3Types.reach(type))) {
        loaded = new Jackson3Mapper<>(type);
      } else if (has2) {
        loaded = new Jackson2Mapper<>(type);
      } else {
        throw Refusal.of("is JSON, which " + Library.JACKSON.advice());
      }
      mapper = loaded;
    }
    return loaded;
  }

  /** The failure of a static initializer is the user's type's own, and no fault of versions. */
  private static IllegalArgumentException unusable(LinkageError failure) {
    if (failure instanceof ExceptionInInitializerError) {
      throw failure;
    }
    return Refusal.of("is JSON, which " + Library.JACKSON.advice(failure));
  }

  static IllegalArgumentException unmappable(String reason) {
    return Refusal.of("is of a type that Jackson cannot map", reason);
  }

  static IllegalArgumentException unwritable() {
    return Refusal.of("cannot be written as JSON");
  }

  static String unknownKey(Class<?> type) {
    return "has a JSON key that " + type.getSimpleName() + " does not have";
  }

  static String mismatch(Class<?> type) {
    return "is not JSON for one "
        + type.getSimpleName()
        + ": a value is missing, extra or of another type";
  }

  static String malformed() {
    return "is not well-formed JSON (quote with \", and give each key once)";
  }

  static String step(@Nullable String key, int index) {
    return key == null ? "[" + index + "]" : "." + key;
  }
}

package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Library;
import dev.envbinder.core.internal.text.Refusal;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Defers {@link JacksonJson} to first use, so that an unset setting needs no Jackson. */
final class Json<T> implements Converter<T> {
  private final Type type;
  private volatile @Nullable Converter<T> jackson;

  Json(Type type) {
    this.type = type;
  }

  @Override
  public T parse(String text) {
    return jackson().parse(text);
  }

  @Override
  public String format(T value) {
    return jackson().format(value);
  }

  private Converter<T> jackson() {
    Converter<T> loaded = jackson;
    if (loaded == null) {
      if (!Library.JACKSON.isVisibleTo(Json.class)) {
        throw Refusal.of("is JSON, which " + Library.JACKSON.advice());
      }
      loaded = new JacksonJson<>(type);
      jackson = loaded;
    }
    return loaded;
  }
}

package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Mapping;
import dev.envbinder.spi.Members;
import java.util.List;

/** An item of a map of plain values: a group whose one setting has the item's own name. */
final class PlainItem extends Mapping<Object> {
  private final String label;
  private final Converter<?> converter;

  private PlainItem(String label, Converter<?> converter) {
    super(Object.class);
    this.label = label;
    this.converter = converter;
  }

  static Mapping<?> of(String type, Converter<?> converter) {
    return new PlainItem(type, converter);
  }

  @Override
  public void declare(Members<Object> members) {
    members.setting("", "", label, converter);
  }

  @Override
  public Object create(List<Reader<?>> readers) {
    return readers.get(0).get();
  }

  @Override
  public Object[] extract(Object value) {
    return new Object[] {value};
  }
}

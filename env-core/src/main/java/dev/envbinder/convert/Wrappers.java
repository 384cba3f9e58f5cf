package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;

/** The converters that add one step to another. */
final class Wrappers {
  private Wrappers() {}

  static Converter<File> file(Converter<Path> paths) {
    return new Converter<>() {
      @Override
      public File parse(String text) {
        return Sequence.present(paths.parse(text)).toFile();
      }

      @Override
      public String format(File file) {
        return paths.format(LocalPaths.literal(file.getPath()));
      }

      @Override
      public boolean isSecret() {
        return paths.isSecret();
      }
    };
  }

  static <E extends Enum<E>> Converter<EnumSet<E>> enumSet(
      Class<E> type, Converter<List<E>> lists) {
    return new Converter<>() {
      @Override
      public EnumSet<E> parse(String text) {
        EnumSet<E> set = EnumSet.noneOf(type);
        set.addAll(lists.parse(text));
        return set;
      }

      @Override
      public String format(EnumSet<E> set) {
        return lists.format(List.copyOf(set));
      }

      @Override
      public boolean isSecret() {
        return lists.isSecret();
      }
    };
  }

  static <N extends Number> Converter<N> unsigned(Converter<N> numbers) {
    return new Converter<>() {
      @Override
      public N parse(String text) {
        try {
          return checked(Sequence.present(numbers.parse(text)));
        } catch (IllegalArgumentException e) {
          throw Refusal.fromZero(e);
        }
      }

      @Override
      public String format(N number) {
        return numbers.format(checked(number));
      }

      @Override
      public boolean isSecret() {
        return numbers.isSecret();
      }

      private N checked(N number) {
        // A tiny BigDecimal is zero as a double.
        if (number.doubleValue() < 0
            || (number instanceof BigDecimal exact && exact.signum() < 0)) {
          throw Refusal.of("is negative; it must be zero or more");
        }
        return number;
      }
    };
  }
}

package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.refused;

import dev.envbinder.Binder;
import dev.envbinder.EnvBinder;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Source;
import dev.envbinder.read.Reader;
import dev.envbinder.spi.Mapping;
import dev.envbinder.spi.Members;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A type with ten times the settings allocates about ten times the bytes. */
class WideTypeGrowthTest {
  // A type has one mapping, so each size needs its own.
  record Few(List<?> values) {}

  record Many(List<?> values) {}

  /** Stands for the binder of a type with that many settings. */
  private static final class Wide extends Mapping<Object> {
    private final int settings;

    @SuppressWarnings("unchecked")
    Wide(int settings) {
      super((Class<Object>) (Class<?>) (settings == Growth.SMALL ? Few.class : Many.class));
      this.settings = settings;
      register(this);
    }

    @Override
    public void declare(Members<Object> members) {
      for (int i = 0; i < settings; i++) {
        members
            .setting("s" + i, "SETTING_" + i, "String", Converters.string())
            .description("Says " + i);
        if (i % 2 == 1) {
          members.defaultValue("d").deprecated("OLD_" + i);
        }
      }
    }

    @Override
    public Object create(List<Reader<?>> readers) {
      List<?> values = readers.stream().map(Reader::get).toList();
      return settings == Growth.SMALL ? new Few(values) : new Many(values);
    }

    @Override
    public Object[] extract(Object config) {
      return (config instanceof Few few ? few.values() : ((Many) config).values()).toArray();
    }
  }

  @TestFactory
  List<DynamicTest> growsInLine() {
    return List.of(
        of("a bind", binder -> binder.bind().toString()),
        of("a strict bind", binder -> binder.strict().bind().toString()),
        of("a failing bind", binder -> refused(binder.withPrefix("NONE_")::bind).getMessage()),
        of("explain()", Binder::explain),
        of("example()", Binder::example),
        of("markdown()", Binder::markdown),
        of("jsonSchema()", Binder::jsonSchema),
        of("marshal()", binder -> binder.marshal(binder.bind()).toString()));
  }

  private static DynamicTest of(String name, Function<Binder<Object>, String> work) {
    IntFunction<IntSupplier> input =
        size -> {
          Wide mapping = new Wide(size);
          Source source = Fixtures.dotenv(Growth.lines(size, "SETTING_#=v"));
          return () -> work.apply(EnvBinder.of(mapping.type()).from(source)).length();
        };
    return DynamicTest.dynamicTest(name, () -> Growth.check(input));
  }
}

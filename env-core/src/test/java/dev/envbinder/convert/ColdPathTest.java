package dev.envbinder.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.internal.text.Refusal;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColdPathTest {
  /** What a typical bind converts. */
  public static final class Bind implements Runnable {
    @Override
    public void run() {
      Converters.string().parse("a");
      Converters.integer().parse("-4");
      Converters.longInteger().parse("10485760");
      Converters.doubleNumber().parse("0.25");
      Converters.floatNumber().parse("1.5");
      Converters.bool().parse("Yes");
      Converters.enumeration(DayOfWeek.values()).parse("monday");
      Converters.duration().parse("1m30s");
      Converters.url().parse("https://example.org/a");
      Converters.uuid().parse("0000000a-000b-000c-000d-00000000000e");
      Converters.path().parse("/var/data");
      Converters.list(Converters.port()).parse("80, 443");
    }
  }

  @Test
  void aTypicalBindLoadsFewClassesAndNoRefusal() throws Exception {
    List<String> loaded = new ArrayList<>();
    URL[] path = {location(Converters.class), location(Bind.class)};
    try (var loader =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name.substring(name.lastIndexOf('.') + 1));
            return super.findClass(name);
          }
        }) {
      ((Runnable) loader.loadClass(Bind.class.getName()).getConstructor().newInstance()).run();
    }
    assertThat(loaded).hasSizeBetween(2, 12).doesNotContain(Refusal.class.getSimpleName());
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}

package dev.envbinder.processor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles sound configs under an ASCII encoding, and runs the cases that come with them. */
class GeneratedBindersTest {
  @TempDir static Path scratch;
  private static final Map<Compiler, Compiled> BUILDS = new EnumMap<>(Compiler.class);

  @TestFactory
  List<DynamicTest> underJavac() throws Exception {
    return accepted(Compiler.JAVAC).cases();
  }

  @TestFactory
  List<DynamicTest> underEcj() throws Exception {
    return accepted(Compiler.ECJ).cases();
  }

  @Test
  void bothCompilersGiveTheSameBytes() throws IOException {
    assertSameSources(accepted(Compiler.ECJ), accepted(Compiler.JAVAC));
  }

  @Test
  void anotherRunInAnotherLocaleGivesTheSameBytes() throws IOException {
    Compiled first = accepted(Compiler.JAVAC);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-u-nu-arab"));
    try {
      assertSameSources(
          new Build(Compiler.JAVAC, "accepted").options("-proc:only").into(scratch), first);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void bindersReadAsExpected() throws IOException {
    Map<String, String> sources = accepted(Compiler.JAVAC).sources();
    for (String name : List.of("Shop_Binder.java", "Mailer_Binder.java")) {
      assertThat(sources.get("shop/" + name))
          .isEqualToNormalizingNewlines(Files.readString(Build.fixture("expected/" + name)));
    }
  }

  private static void assertSameSources(Compiled one, Compiled other) throws IOException {
    Map<String, String> expected = other.sources();
    assertThat(one.sources().keySet()).isNotEmpty().isEqualTo(expected.keySet());
    one.sources().forEach((name, source) -> assertThat(source).isEqualTo(expected.get(name)));
  }

  private static Compiled accepted(Compiler compiler) throws IOException {
    if (!BUILDS.containsKey(compiler)) {
      BUILDS.put(compiler, new Build(compiler, "accepted").encoding(US_ASCII).into(scratch));
    }
    return BUILDS.get(compiler).clean();
  }
}

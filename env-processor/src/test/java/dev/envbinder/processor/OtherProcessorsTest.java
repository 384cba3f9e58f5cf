package dev.envbinder.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Members and types that exist only once another processor has run. */
class OtherProcessorsTest {
  @TempDir static Path scratch;

  @TestFactory
  List<DynamicTest> afterLombok() throws Exception {
    return cases(new Build(Compiler.JAVAC, "lombok").processors(lombok(), new EnvProcessor()));
  }

  @TestFactory
  List<DynamicTest> beforeLombok() throws Exception {
    return cases(new Build(Compiler.JAVAC, "lombok").processors(new EnvProcessor(), lombok()));
  }

  @TestFactory
  List<DynamicTest> laterRoundsUnderJavac() throws Exception {
    return cases(new Build(Compiler.JAVAC, "early").processors(new EnvProcessor(), new Late()));
  }

  @TestFactory
  List<DynamicTest> laterRoundsUnderEcj() throws Exception {
    return cases(new Build(Compiler.ECJ, "early").processors(new EnvProcessor(), new Late()));
  }

  private static List<DynamicTest> cases(Build build) throws Exception {
    return build.into(scratch).clean().cases();
  }

  static Processor lombok() throws ReflectiveOperationException {
    return Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
        .asSubclass(Processor.class)
        .getConstructor()
        .newInstance();
  }

  /** Generates the sources of the fixture "late", one a round. */
  @SupportedAnnotationTypes("*")
  private static final class Late extends AbstractProcessor {
    private int rounds;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      try {
        List<Path> files = Build.files(Build.fixture("late"), ".java");
        if (rounds < files.size()) {
          Path file = files.get(rounds++);
          String name = "rounds." + file.getFileName().toString().replace(".java", "");
          try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
            out.write(Files.readString(file));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return false;
    }
  }
}

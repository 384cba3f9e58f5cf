package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A bind looks for Hibernate Validator only when a value needs it, so the build must tell. */
class MissingValidatorTest {
  @TempDir Path scratch;

  /** Only under javac, since ECJ also searches the class path of the JVM that it runs in. */
  @Test
  void eachConstraintThatNeedsItDrawsAWarning() throws IOException {
    Compiled compiled =
        new Build(Compiler.JAVAC, "unvalidated").withoutJar("hibernate-validator").into(scratch);
    assertThat(compiled.succeeded()).isTrue();
    assertThat(compiled.notes())
        .allMatch(note -> note.kind() == Diagnostic.Kind.WARNING)
        .map(Compiled.Note::text)
        .allMatch(text -> text.contains("org.hibernate.validator:hibernate-validator"))
        .allMatch(text -> text.endsWith("[EnvBinder.NO_VALIDATOR]"))
        .map(text -> text.substring(0, text.indexOf(" needs")))
        .containsExactlyInAnyOrder("Mail.sender: @Email", "Mail.isPrivate: @AssertTrue");
  }

  @ParameterizedTest
  @EnumSource
  void withItThereIsNone(Compiler compiler) throws IOException {
    new Build(compiler, "unvalidated").into(scratch).clean();
  }
}

package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Groups, sealed types and superclasses that come from a jar. */
class LibraryTypesTest {
  @TempDir static Path scratch;
  private static Path withBinders;
  private static Path withoutBinders;

  @BeforeAll
  static void buildTheLibrary() throws IOException {
    withBinders = new Build(Compiler.JAVAC, "library").into(scratch).clean().jar();
    withoutBinders = new Build(Compiler.JAVAC, "library").processors().into(scratch).clean().jar();
  }

  @TestFactory
  List<DynamicTest> withBindersUnderJavac() throws Exception {
    return client(Compiler.JAVAC, withBinders);
  }

  @TestFactory
  List<DynamicTest> withBindersUnderEcj() throws Exception {
    return client(Compiler.ECJ, withBinders);
  }

  @TestFactory
  List<DynamicTest> withoutBindersUnderJavac() throws Exception {
    return client(Compiler.JAVAC, withoutBinders);
  }

  @TestFactory
  List<DynamicTest> withoutBindersUnderEcj() throws Exception {
    return client(Compiler.ECJ, withoutBinders);
  }

  @Test
  void whatCannotBeHonouredIsReportedOnTheClientsMember() throws IOException {
    Compiled compiled =
        new Build(Compiler.JAVAC, "unfit-client")
            .against(withoutBinders)
            .withoutJar("jakarta.validation-api")
            .into(scratch);

    assertThat(compiled.notes())
        .anyMatch(n -> n.line() == 6 && n.text().matches("Cluster.hosts: .*NotBlank.*class path.*"))
        .anyMatch(n -> n.line() == 7 && n.text().matches("Quota: .*-parameters.*"));
  }

  @Test
  void aLibrarysOwnBindersNeedNothingMoreOfTheClient() throws IOException {
    Compiled compiled =
        new Build(Compiler.JAVAC, "unfit-client")
            .against(withBinders)
            .withoutJar("jakarta.validation-api")
            .into(scratch);

    assertThat(compiled.succeeded()).as("%s", compiled.notes()).isTrue();
    assertThat(compiled.sources().get("Client_Binder.java"))
        .contains("Cluster_Binder.mapping()", "Quota_Binder.mapping()");
  }

  private static List<DynamicTest> client(Compiler compiler, Path library) throws Exception {
    return new Build(compiler, "client").against(library).into(scratch).clean().cases();
  }
}

package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Drives javac as Gradle does in an incremental build, which hands it only the sources that changed
 * and, as class files, the types whose binders are stale. The binders' very text must be that of a
 * clean build, and so must the messages.
 */
class IncrementalTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"incremental", "accepted", "library", "lombok"})
  void noBinderOrMessageDependsOnTheRound(String fixture) throws Exception {
    Compiled clean = build(fixture).into(scratch);
    assertThat(clean.succeeded()).as("%s", clean.notes()).isTrue();
    List<Compiled> fromSource = new ArrayList<>();
    List<Compiled> fromClasses = new ArrayList<>();

    for (Path file : Build.files(Build.fixture(fixture), ".java")) {
      String path = Build.fixture(fixture).relativize(file).toString();
      String name = path.replace(".java", "").replaceAll("[/\\\\]", ".");
      fromSource.add(again(fixture, clean).only(List.of(file), null).into(scratch));
      fromClasses.add(again(fixture, clean).only(List.of(), List.of(name)).into(scratch));
    }

    for (List<Compiled> builds : List.of(fromSource, fromClasses)) {
      Map<String, String> binders = new TreeMap<>();
      Set<String> messages = new HashSet<>();
      for (Compiled each : builds) {
        binders.putAll(each.sources());
        messages.addAll(messagesOf(each));
      }
      assertThat(messages).isEqualTo(messagesOf(clean));
      assertThat(binders.keySet()).isEqualTo(clean.sources().keySet());
      clean.sources().forEach((name, text) -> assertThat(binders.get(name)).isEqualTo(text));
    }
  }

  @Test
  void theFixtureHasWhatAClassFileHides() throws Exception {
    Compiled clean = build("incremental").into(scratch);

    assertThat(String.join("", clean.sources().values()))
        .contains("min(1).onItems()", "max(9).onItems()", "size(0, 2)", "new Quota(unit.get()")
        .contains("where it listens", "how many = of each", "What it holds.", "The most that");
    assertThat(messagesOf(clean))
        .map(text -> text.replaceFirst(":.*\\[EnvBinder\\.", " ["))
        .containsOnly("Service.user [SYSTEM_NAME]", "App.grouped [OTHER_VALIDATION_GROUP]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p/App.java", "p/Service.java", "p/Quota.java"})
  void whatAnEditRemovesDoesNotComeBackFromTheOldClass(String path) throws Exception {
    Compiled old = build("incremental").into(scratch);
    Path original = Build.fixture("incremental").resolve(path);
    Path edited =
        Files.writeString(
            scratch.resolve(original.getFileName().toString()),
            Files.readString(original)
                .replaceAll("(?s)@Min\\(1\\)|@Positive|@Size\\(max = 2\\)|/\\*\\*.*?\\*/", ""));

    Compiled fresh = again("incremental", old).only(List.of(edited), null).into(scratch);

    assertThat(fresh.sources().values())
        .singleElement()
        .asString()
        .doesNotContain("min(1)", "positive()", "size(0, 2)", "where it listens", "The most that");
  }

  private static Build again(String fixture, Compiled earlier) throws Exception {
    return build(fixture).against(earlier.classes()).options("-proc:only");
  }

  private static Build build(String fixture) throws Exception {
    Processor[] processors =
        fixture.equals("lombok")
            ? new Processor[] {OtherProcessorsTest.lombok(), new EnvProcessor()}
            : new Processor[] {new EnvProcessor()};
    return new Build(Compiler.JAVAC, fixture).processors(processors);
  }

  private static Set<String> messagesOf(Compiled compiled) {
    return compiled.notes().stream().map(Compiled.Note::text).collect(Collectors.toSet());
  }
}

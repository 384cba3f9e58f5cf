package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles faulty configs. A comment {@code // error TAG text} or {@code // warning TAG text} says
 * what the processor must report on the next line; it may report nothing else.
 */
class DiagnosticsTest {
  private static final Pattern COMMENT = Pattern.compile("\\s*// (error|warning) ([A-Z_]+) (.+)");

  private record Expected(
      String file, int line, boolean inRecord, String kind, String tag, String text) {
    boolean matches(Compiled.Note note, Compiler compiler) {
      // ECJ gives no place to a record, its components or its fields.
      boolean placeless = compiler == Compiler.ECJ && inRecord && note.file().isEmpty();
      return (placeless || (note.file().equals(file) && note.line() == line))
          && note.kind().name().toLowerCase(Locale.ROOT).equals(kind)
          && note.text().contains(text)
          && note.text().endsWith(" [EnvBinder." + tag + "]");
    }
  }

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void eachFaultIsReportedOnceOnItsLine(Compiler compiler) throws IOException {
    Compiled compiled = new Build(compiler, "rejected").into(scratch);

    List<Compiled.Note> surplus = new ArrayList<>(compiled.notes());
    // The compiler adds its own word on what does not exist.
    surplus.removeIf(n -> n.file().equals("Missing.java") && !n.text().contains("[EnvBinder."));
    List<Object> mismatches = new ArrayList<>();
    for (Expected expected : expectations()) {
      surplus.stream()
          .filter(note -> expected.matches(note, compiler))
          .findFirst()
          .ifPresentOrElse(surplus::remove, () -> mismatches.add(expected));
    }
    mismatches.addAll(surplus);
    assertThat(mismatches).isEmpty();
    assertThat(compiled.succeeded()).isFalse();
    assertThat(compiled.notes()).noneMatch(note -> note.text().contains("swordfish"));
  }

  @Test
  void everyMessageIsTestedAndDocumented() throws Exception {
    Object[] messages =
        Class.forName("dev.envbinder.processor.analysis.Message").getEnumConstants();
    List<String> tags = Stream.of(messages).map(Object::toString).toList();

    // What takes Kotlin's compiler to provoke is tested where that compiler is.
    String kotlin = Files.readString(Path.of("../env-samples-kotlin/src/test/resources/Faulty.kt"));
    // What takes another class path is MissingValidatorTest's.
    String elsewhere = kotlin + Files.readString(Build.fixture("unvalidated/mail/Mail.java"));
    assertThat(
            Stream.concat(
                expectations().stream().map(Expected::tag),
                COMMENT.matcher(elsewhere).results().map(comment -> comment.group(2))))
        .containsAll(tags);
    assertThat(Files.readString(Path.of("../docs/generated-code.md")))
        .contains(tags.stream().map(tag -> "| `" + tag + "` |").toList());
  }

  private static List<Expected> expectations() throws IOException {
    List<Expected> all = new ArrayList<>();
    for (Path file : Build.files(Build.fixture("rejected"), ".java")) {
      List<String> lines = Files.readAllLines(file);
      String name = file.getFileName().toString();
      for (int i = 0; i < lines.size(); i++) {
        Matcher comment = COMMENT.matcher(lines.get(i));
        if (comment.matches()) {
          boolean inRecord = !lines.get(i + 1).matches(".*(;$|; }| class | interface | enum ).*");
          all.add(
              new Expected(
                  name, i + 2, inRecord, comment.group(1), comment.group(2), comment.group(3)));
        }
      }
    }
    return all;
  }
}

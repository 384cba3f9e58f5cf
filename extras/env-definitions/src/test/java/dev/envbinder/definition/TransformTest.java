package dev.envbinder.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.envbinder.core.EnvException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformTest {
  @TempDir Path dir;

  private Path file(String name, String bytes) throws IOException {
    Files.createDirectories(dir.resolve(name).getParent());
    return Files.writeString(dir.resolve(name), bytes, ISO_8859_1);
  }

  private static Definition of(FileTransform... transforms) {
    return new Definition(List.of(), List.of(transforms), "");
  }

  @ParameterizedTest
  @CsvSource({
    "ÿ#/build/bin#tail#, ÿ#/é/bin####tail#",
    "/build/a, /é/a###",
    "/build, /é###",
    "-L/build -I/build/h#/build#, -L/é -I/é/h#######/é####",
    "/buil#d, /buil#d"
  })
  void paddingGoesAtTheEndOfTheString(String before, String after) throws IOException {
    Path binary = file("lib.so", before.replace('#', '\0'));
    FileTransform.of("/build", "/é", "lib.so").withPadding('\0').apply(dir, Map.of());
    // The replacement is three bytes in UTF-8.
    String expected = after.replace('#', '\0').replace("é", "\u00c3\u00a9");
    assertThat(Files.readString(binary, ISO_8859_1)).isEqualTo(expected).hasSameSizeAs(before);
  }

  @Property(seed = "88", tries = 500)
  void paddingMovesNoOtherString(
      @ForAll @Chars({'a', 'b', '\0'}) @StringLength(max = 20) String content) {
    Patch patch = new Patch(FileTransform.of("ab", "c").withPadding('\0'), Map.of());
    List<String> strings =
        Arrays.stream(content.split("\0", -1))
            .map(old -> (old.replace("ab", "c") + "\0".repeat(20)).substring(0, old.length()))
            .toList();
    assertThat(patch.apply(content)).isEqualTo(String.join("\0", strings));
  }

  @Test
  void anotherPadAlsoEndsAString() {
    Patch patch = new Patch(FileTransform.of("abc", "x").withPadding(' '), Map.of());
    assertThat(patch.apply("abc/1 abc/2\0z")).isEqualTo("x/1   x/2  \0z");
  }

  @Test
  void transformsRunInOrderWithConstantsOfTheirOwn() throws IOException {
    Path script = file("bin/run", "1 2 3");
    of(
            FileTransform.of("1", "${W}.2", "/bin/run", "bin/../bin/run")
                .withConstantTransforms(new ConstantTransform("\\", "\\\\", List.of("W"))),
            FileTransform.of("2", "${W}${X}", "bin/run"),
            FileTransform.of("3", "${INSTALLDIR}", "bin/run"))
        .applyTransforms(dir, Map.of("W", "c:\\"));
    assertThat(script).hasContent("c:\\\\.c:\\${X} c:\\${X} " + dir);
  }

  @Test
  void aFailingTransformChangesNoFile() throws IOException {
    Path good = file("app/good", "old");
    Path outside = file("outside", "old");
    ConstantTransform[] doubling = new ConstantTransform[40];
    Arrays.fill(doubling, new ConstantTransform("x", "xx", List.of("X")));
    Definition definition =
        of(
            FileTransform.of("old", "new", "good", "absent", "../outside", ".", "a\0"),
            FileTransform.of("old", "éé", "good").withPadding('\0'),
            FileTransform.of("old", "", "good")
                .withConstantTransforms(new ConstantTransform("a", "b", List.of("NOPE"))),
            FileTransform.of("old", "${X}", "good").withConstantTransforms(doubling));
    EnvException e =
        assertThrows(
            EnvException.class,
            () -> definition.applyTransforms(dir.resolve("app"), Map.of("X", "x")));
    assertThat(e.problems()).hasSize(7);
    assertThat(e)
        .hasMessageContainingAll("absent", "../outside: leaves", "4 bytes", "NOPE", "4 MiB");
    assertThat(good).hasContent("old");
    assertThat(outside).hasContent("old");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedOnlyInsideTheDirectory() throws IOException {
    Path real = file("app/real", "a");
    Path outside = file("application/f", "a");
    Path app = Files.createSymbolicLink(dir.resolve("current"), real.getParent());
    Path alias = Files.createSymbolicLink(app.resolve("alias"), Path.of("real"));
    Files.createSymbolicLink(app.resolve("out"), outside.getParent());
    FileTransform.of("a", "aa", "alias", "real").apply(app, Map.of());
    assertThat(alias).isSymbolicLink().hasContent("aa");
    FileTransform escaping = FileTransform.of("a", "b", "out/f");
    assertThat(assertThrows(EnvException.class, () -> escaping.apply(app, Map.of())))
        .hasMessageContainingAll("out/f", "link");
    assertThat(outside).hasContent("a");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void modesAreKeptAndUnchangedFilesLeftAlone() throws IOException {
    Path program = Files.setAttribute(file("program", "old"), "unix:mode", 04555);
    Path same = Files.setLastModifiedTime(file("same", "other"), FileTime.fromMillis(0));
    FileTransform.of("old", "new", "program", "same").apply(dir, Map.of());
    assertThat(program).hasContent("new");
    assertThat((Integer) Files.getAttribute(program, "unix:mode") & 07777).isEqualTo(04555);
    assertThat(Files.getLastModifiedTime(same).toMillis()).isZero();
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("program", "same");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileThatCannotBeReplacedIsFoundBeforeAnyWrite() throws IOException {
    Path first = Files.setLastModifiedTime(file("first", "old"), FileTime.fromMillis(0));
    Path locked = Files.setAttribute(file("sealed/f", "old"), "unix:mode", 0444);
    assumeFalse(Files.isWritable(locked), "root can write anything");
    Files.setAttribute(locked.getParent(), "unix:mode", 0555);
    FileTransform transform = FileTransform.of("old", "new", "first", "sealed/f");
    assertThat(assertThrows(EnvException.class, () -> transform.apply(dir, Map.of())))
        .hasMessageContainingAll("sealed/f", "read-only");
    assertThat(Files.getLastModifiedTime(first).toMillis()).isZero();
  }

  /** Rewrites a small file and then one of a megabyte. */
  public static final class Grow {
    private Grow() {}

    public static void main(String[] args) {
      FileTransform.of("a", "b".repeat(1000), "small", "large").apply(Path.of(args[0]), Map.of());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailedWriteUndoesTheEarlierOnes() throws Exception {
    Path small = file("small", "a");
    Path large = file("large", "a".repeat(1000));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    String limited = "ulimit -f 200 && exec \"$@\"";
    Process child =
        new ProcessBuilder(
                "sh", "-c", limited, "sh", java, "-cp", classes, Grow.class.getName(), dir + "")
            .redirectErrorStream(true)
            .start();
    assertThat(child.getInputStream()).asString(ISO_8859_1).contains("Cannot write", "large");
    assertThat(child.waitFor()).isEqualTo(1);
    assertThat(small).hasContent("a");
    assertThat(large).hasContent("a".repeat(1000));
  }
}

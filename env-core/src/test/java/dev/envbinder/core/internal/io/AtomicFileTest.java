package dev.envbinder.core.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.envbinder.core.EnvException;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
  private static final List<String> SMALL_FILES_ONLY =
      List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh");

  @TempDir Path directory;
  private Path file;

  /** Writes that many bytes to the file, and prints the outcome. */
  static final class Write {
    public static void main(String[] args) {
      try {
        Path file = Path.of(".env");
        EditLock.holding(
            file,
            () -> {
              write(file, "n".repeat(Integer.parseInt(args[0])));
              return file;
            });
        System.out.print("written");
      } catch (EnvException e) {
        System.out.print(e.problems().get(0).kind());
      }
    }
  }

  @BeforeEach
  void nameTheFile() {
    file = directory.resolve(".env");
  }

  @Test
  void aNewFileIsPrivate() throws IOException {
    write(file, "new");
    assertThat(mode(file)).isEqualTo("rw-------");
    assertThat(directory.toFile().list()).containsExactly(".env");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-rw-r--", "r--------", "rwxr-x---"})
  void theFileIsReplacedAndKeepsItsMode(String mode) throws IOException {
    setMode(Files.writeString(file, "old"), mode);
    Object inode = Files.getAttribute(file, "unix:ino");
    write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(mode(file)).isEqualTo(mode);
    assertThat(Files.getAttribute(file, "unix:ino")).isNotEqualTo(inode);
  }

  @Test
  void theOwnerIsKept() throws IOException {
    assumeTrue(isRoot(), "only root can give a file away");
    Files.setAttribute(Files.writeString(file, "old"), "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 2345);
    write(file, "new");
    assertThat(Files.readAttributes(file, "unix:uid,gid").values()).containsOnly(1234, 2345);
  }

  @Test
  void theAccessListIsKept() throws Exception {
    setMode(Files.writeString(file, "old"), "rw-------");
    assumeTrue(shell("setfacl -m u:1234:r .env && echo done").equals("done"), "needs setfacl");
    String before = shell("getfacl -n .env");
    write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(shell("getfacl -n .env")).isEqualTo(before).contains("user:1234:r--", "group::---");
  }

  /** Linux keeps an access list among these, and this needs no tool. */
  @Test
  void extendedAttributesAreKept() throws IOException {
    Files.writeString(file, "old");
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    Files.setAttribute(file, "user:note", new byte[] {7});
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    write(file, "");
    assertThat(Files.getAttribute(file, "user:note")).isEqualTo(new byte[] {7});
    assertThat(Files.getLastModifiedTime(file).toMillis()).isPositive();
  }

  @Test
  void aHardLinkKeepsTheOldText() throws IOException {
    Path link = Files.createLink(directory.resolve("link"), Files.writeString(file, "old"));
    write(file, "new");
    assertThat(link).hasContent("old");
  }

  @Test
  void neitherTheUmaskNorAReadOnlyModeStopsTheOwner() throws Exception {
    List<String> launcher = withoutRootsRights();
    launcher.addAll(List.of("sh", "-c", "umask 177; exec \"$@\"", "sh"));
    setMode(Files.writeString(file, "old"), "r--------");
    assertThat(writeInChild(launcher, 2)).isEqualTo("written");
    assertThat(file).hasContent("nn");
    assertThat(mode(file)).isEqualTo("r--------");
    assertThat(directory.toFile().list()).containsExactly(".env");
  }

  @Test
  void linksAreFollowedEvenToNothing() throws IOException {
    Files.createSymbolicLink(file, Path.of("middle"));
    Files.createSymbolicLink(directory.resolve("middle"), Path.of("real"));
    write(file, "first");
    write(file, "second");
    assertThat(file).isSymbolicLink();
    assertThat(directory.resolve("real")).hasContent("second");
  }

  @Test
  void identicalContentIsNotRewritten() throws IOException {
    Files.setLastModifiedTime(Files.writeString(file, "same"), FileTime.fromMillis(0));
    write(file, "same");
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void whatCannotBeAFileIsRefused() throws IOException {
    Files.createSymbolicLink(file, file.getFileName());
    assertThatThrownBy(() -> write(file, "x")).hasMessageContaining("loop");
    assertThatThrownBy(() -> write(directory, "x")).hasMessageContaining("not a regular file");
    assertThatThrownBy(() -> write(directory.resolve("a/b"), "x"))
        .isInstanceOf(EnvException.class)
        .hasMessageContaining("directory does not exist");
  }

  @Test
  void aWriteThatRunsOutOfRoomLeavesTheOldFile() throws Exception {
    Files.writeString(file, "old");
    assertThat(writeInChild(SMALL_FILES_ONLY, 100_000)).isEqualTo("UNWRITABLE");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly(".env");
  }

  @Test
  void inAReadOnlyDirectoryTheFileIsWrittenInPlaceOrRestored() throws Exception {
    List<String> launcher = withoutRootsRights();
    launcher.addAll(SMALL_FILES_ONLY);
    Object inode = Files.getAttribute(Files.writeString(file, "old"), "unix:ino");
    setMode(directory, "r-x------");
    try {
      assertThat(writeInChild(launcher, 100_000)).isEqualTo("UNWRITABLE");
      assertThat(file).hasContent("old");
      assertThat(writeInChild(launcher, 2)).isEqualTo("written");
      assertThat(file).hasContent("nn");
      assertThat(Files.getAttribute(file, "unix:ino")).isEqualTo(inode);
    } finally {
      setMode(directory, "rwx------");
    }
  }

  @Test
  void threadsTakeTurnsByAnyPathToAFileThatIsNotThereYet() throws Exception {
    List<Path> paths =
        List.of(
            file,
            Path.of("").toAbsolutePath().relativize(file),
            Files.createSymbolicLink(directory.resolve("link"), file),
            Files.createSymbolicLink(directory.resolve("here"), directory).resolve(".env"));
    List<Thread> threads =
        IntStream.range(0, 16)
            .mapToObj(i -> new Thread(() -> add(paths.get(i % paths.size()), "K" + i)))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(Sources.file(file).names()).hasSize(16);
  }

  private static void add(Path path, String name) {
    EditLock.holding(
        path,
        () -> {
          DotenvFile old = Files.exists(path) ? DotenvFile.read(path) : DotenvFile.empty();
          old.with(name, "1").write(path);
          return name;
        });
  }

  private String writeInChild(List<String> launcher, int size) throws Exception {
    return ChildJvm.run(
        directory, launcher, "-cp", ChildJvm.CLASS_PATH, Write.class.getName(), "" + size);
  }

  private List<String> withoutRootsRights() throws IOException {
    List<String> launcher = new ArrayList<>();
    if (isRoot()) {
      assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")), "root needs setpriv for this");
      launcher.addAll(List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"));
    }
    return launcher;
  }

  private String shell(String script) throws IOException {
    Process shell = new ProcessBuilder("sh", "-c", script).directory(directory.toFile()).start();
    return new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
  }

  private boolean isRoot() throws IOException {
    return Files.getAttribute(directory, "unix:uid").equals(0);
  }

  private static void write(Path path, String text) {
    AtomicFile.write(path, text.getBytes(UTF_8));
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  private static void setMode(Path path, String mode) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
  }
}

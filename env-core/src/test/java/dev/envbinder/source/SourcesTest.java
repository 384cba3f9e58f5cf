package dev.envbinder.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.AbsentFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  @TempDir Path directory;

  @Test
  void aMissingFileIsToldFromAnUnreadableOne() {
    Path missing = directory.resolve("missing");
    assertThat(kind(() -> Sources.file(missing))).isEqualTo(Kind.NOT_FOUND);
    assertThat(kind(() -> Sources.directory(missing))).isEqualTo(Kind.NOT_FOUND);
    assertThat(kind(() -> Sources.resource("missing.env"))).isEqualTo(Kind.NOT_FOUND);
    assertThat(kind(() -> Sources.file(directory))).isEqualTo(Kind.UNREADABLE);
    assertThat(kind(() -> Sources.profile("../x"))).isEqualTo(Kind.INVALID);
  }

  @Test
  void anOptionalFileMayBeAbsentButNotBad() throws IOException {
    Path path = directory.resolve(".env");
    assertThat(AbsentFile.soughtBy(Sources.layered(Sources.optionalFile(path))))
        .containsExactly(path.toString());
    assertThat(Sources.optionalFile(directory).names()).isEmpty();
    assertThat(Sources.optionalFile(Files.writeString(path, "A=1")).get("A")).isEqualTo("1");
    assertThat(kind(() -> Sources.optionalFile(Files.writeString(path, "?"))))
        .isEqualTo(Kind.SYNTAX);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsANamedPipe() throws Exception {
    Path pipe = directory.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<Path> writer =
        new FutureTask<>(() -> Files.writeString(pipe, "#\n".repeat(99_999) + "A=1"));
    new Thread(writer).start();
    assertThat(Sources.optionalFile(pipe).get("A")).isEqualTo("1");
    writer.get();
  }

  @Test
  void readsFromAnotherFileSystem() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(directory.resolve("a.zip"), Map.of("create", "true"))) {
      assertThat(Sources.file(Files.writeString(zip.getPath("a.env"), "A=1")).get("A"))
          .isEqualTo("1");
      assertThat(kind(() -> Sources.file(zip.getPath("b.env")))).isEqualTo(Kind.NOT_FOUND);
    }
  }

  @Test
  void readsAResourceByItsEnding() throws IOException {
    Files.writeString(directory.resolve("app.yml"), "a: {b: 1}");
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(Sources.resource("/app.yml").get("A_B")).isEqualTo("1");
      assertThat(Sources.resource("app.yml").origin("A_B")).hasToString("app.yml:1");
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void systemPropertiesAreLiveAndFlattened() {
    Source source = Sources.systemProperties();
    Source before = source.snapshot();
    try {
      System.setProperty("shop.poolSize", "5");
      assertThat(source.get("shop.poolSize")).isEqualTo("5");
      assertThat(source.get("SHOP_POOL_SIZE")).isEqualTo("5");
      assertThat(before.get("SHOP_POOL_SIZE")).isNull();
      assertThat(source.get("USER_NAME")).isNull();
      System.setProperty("shop.pool-size", "5");
      assertThat(source.get("SHOP_POOL_SIZE")).isEqualTo("5");
      assertThat(source.names()).contains("shop.pool-size", "SHOP_POOL_SIZE");
      assertThat(source.get("")).isNull();
      System.setProperty("shop.pool-size", "6");
      assertThat(kind(() -> source.get("SHOP_POOL_SIZE"))).isEqualTo(Kind.INVALID);
    } finally {
      System.clearProperty("shop.poolSize");
      System.clearProperty("shop.pool-size");
    }
  }

  @Test
  void aDirectoryGivesAVariableForEachFile() throws IOException {
    Files.writeString(directory.resolve("api.token"), "\uFEFF$a\r\n\r\n");
    Files.writeString(directory.resolve(".hidden"), "x");
    Files.write(directory.resolve("keystore"), new byte[] {1, 0, -1});
    Files.createDirectory(directory.resolve("nested"));
    Source source = Sources.directory(directory);
    assertThat(source.names()).containsExactly("API_TOKEN", "KEYSTORE");
    assertThat(source.get("API_TOKEN")).isEqualTo("$a\r\n");
    assertThat(source.origin("API_TOKEN")).hasToString(directory.resolve("api.token").toString());
    assertThatThrownBy(() -> source.get("KEYSTORE")).hasMessageContaining("binary");
    assertThat(kind(() -> Sources.directory(directory.resolve("keystore"))))
        .isEqualTo(Kind.UNREADABLE);
    Files.write(directory.resolve("latin"), new byte[] {'a', -23});
    assertThatThrownBy(() -> Sources.directory(directory).get("LATIN"))
        .hasMessageContaining("not UTF-8");

    Files.writeString(directory.resolve("api-token"), "b");
    assertThatThrownBy(() -> Sources.directory(directory)).hasMessageContaining("API_TOKEN");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDirectoryIsReadFromOneGenerationWhileKubernetesSwapsIt() throws Exception {
    publish(0);
    for (String name : Set.of("a", "b")) {
      Files.createSymbolicLink(directory.resolve(name), Path.of("..data", name));
    }
    FutureTask<Void> kubelet =
        new FutureTask<>(
            () -> {
              for (int generation = 1; generation < 90; generation++) {
                publish(generation);
              }
              return null;
            });
    new Thread(kubelet).start();
    do {
      Map<String, String> values = Sources.directory(directory).toMap();
      assertThat(values).containsOnlyKeys("A", "B").containsEntry("B", values.get("A"));
    } while (!kubelet.isDone());
    kubelet.get();
  }

  private void publish(int generation) throws IOException {
    Path fresh = Files.createDirectory(directory.resolve(".." + generation));
    Files.writeString(fresh.resolve("a"), "" + generation);
    Files.writeString(fresh.resolve("b"), "" + generation);
    Path link = Files.createSymbolicLink(directory.resolve("..next"), fresh.getFileName());
    Files.move(link, directory.resolve("..data"), StandardCopyOption.ATOMIC_MOVE);
    for (String part : new String[] {"/a", "/b", ""}) {
      Files.deleteIfExists(directory.resolve(".." + (generation - 1) + part));
    }
  }

  private static Kind kind(ThrowingCallable action) {
    return catchThrowableOfType(EnvException.class, action).problems().get(0).kind();
  }
}

package dev.envbinder.convert;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FilesAndSecretsTest {
  private static final Converter<Integer> QUOTING = Integer::valueOf;

  @TempDir Path dir;

  @Test
  void paths() {
    Path home = Path.of(System.getProperty("user.home"));
    Cases.of(Converters.path())
        .spells(home.resolve("a"), home.resolve("a").toString(), "~/a", " ~//a ")
        .spells(home, home.toString(), "~")
        .spells(Path.of("~lock"), "~lock")
        .spells(Path.of("a "), "a /")
        .refuses("path", "", "a\0b", "~ops/a")
        .cannotWrite(Path.of("~/a"))
        .cannotWrite(Path.of(" a"));
    assertThat(assertThrows(Refusal.class, () -> Converters.path().format(Path.of("~"))))
        .hasMessageContaining("start the path with ./");
    Cases.of(Converters.file(Converters.path())).spells(new File("a"), "a");
  }

  @Test
  void existingPaths() throws IOException {
    Path file = Files.createFile(dir.resolve("f"));
    Cases.of(Converters.existingFile())
        .spells(file, file.toString())
        .refuses("not a file", dir.toString());
    Cases.of(Converters.existingDirectory())
        .spells(dir, dir.toString())
        .refuses("not a directory", file.toString());
    assertThat(Cases.refusal(Converters.existingFile(), "absent.pem").detail())
        .isEqualTo(Path.of("absent.pem").toAbsolutePath().toString());
  }

  @Test
  void contents() throws IOException {
    Converter<String> text = Converters.fileContents(Converters.string());
    Path file = dir.resolve("f");
    String name = file.toString();
    Cases.of(text).refuses("does not exist", name).cannotWrite("a");
    Files.writeString(file, "\uFEFF\u00e9\r\n");
    assertThat(text.parse(name)).isEqualTo("\u00e9\r\n");
    Files.writeString(file, "\uFEFF\u00e9", UTF_16LE);
    assertThat(text.parse(name)).isEqualTo("\u00e9");
    Files.write(file, new byte[] {'a', -23});
    Cases.of(text).refuses("UTF-8", name);
    assertThat(Converters.fileBytes().parse(name)).containsExactly('a', -23);
    Files.write(file, new byte[16 << 20]);
    assertThat(Converters.fileBytes().parse(name).length).isEqualTo(16 << 20);
    Cases.of(text).refuses("not text", name);
    Files.write(file, new byte[(16 << 20) + 1]);
    Cases.of(Converters.fileBytes()).refuses("16 MiB", name).cannotWrite(new byte[0]);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void contentsOfAPipe() throws Exception {
    String pipe = dir.resolve("pipe").toString();
    assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("sh", "-c", "printf 42 > \"$0\"", pipe).start();
    try {
      assertThat(Converters.fileContents(Converters.integer()).parse(pipe)).isEqualTo(42);
    } finally {
      writer.destroy();
    }
  }

  @Test
  void refusalsShowNoSecretAndNoContent() throws IOException {
    String secret = "zq7swordfish";
    String file = Files.writeString(dir.resolve("f"), secret).toString();
    for (Converter<?> inner :
        List.of(QUOTING, Converters.list(QUOTING), Converters.existingFile())) {
      assertDiscreet(Cases.refusal(Converters.secret(inner), secret));
      assertDiscreet(Cases.refusal(Converters.fileContents(inner), file));
    }
    Converter<String> unwritable =
        new Converter<>() {
          @Override
          public String parse(String text) {
            return text;
          }

          @Override
          public String format(String value) {
            throw new IllegalStateException(value);
          }
        };
    assertDiscreet(
        assertThrows(Refusal.class, () -> Converters.secret(unwritable).format(Secret.of(secret))));
    Cases.of(Converters.secret(QUOTING))
        .spells(Secret.of(7), "7")
        .refuses("For input string: \"****\"", secret);
  }

  @Test
  void whatHoldsASecretIsSecretButThePathOfOneIsNot() {
    Converter<String> plain = Converters.string();
    Converter<Secret<String>> secret = Converters.secret(plain);
    assertThat(
            List.of(
                secret,
                Converters.list(secret),
                Converters.map(plain, secret),
                Converters.map(secret, plain)))
        .allMatch(Converter::isSecret);
    assertThat(
            List.of(
                plain,
                Converters.list(plain),
                Converters.map(plain, plain),
                Converters.fileContents(secret),
                Converters.file(Converters.path())))
        .noneMatch(Converter::isSecret);
  }

  @Test
  void aSecretsConverterMayGiveNullOrNoMessage() {
    Cases.of(Converters.secret(text -> null)).refuses("converted to null", "a");
    Converter<String> silent =
        text -> {
          throw new IllegalStateException();
        };
    Cases.of(Converters.secret(silent)).refuses("IllegalStateException", "a");
    Cases.of(Converters.secret(QUOTING)).refuses("NumberFormatException", "a".repeat(70_000));
  }

  private static void assertDiscreet(Refusal refusal) {
    assertThat(refusal).hasNoCause().message().doesNotContain("zq7", "fish");
    assertThat(refusal.detail()).isNull();
    assertThat(refusal.foreign()).isNull();
  }
}

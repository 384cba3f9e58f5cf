package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootArchiveIT extends BuiltJar {
  private static final String CONFIG = "dev.envbinder.samples.spring.Config";
  private static final Path SHOP = SAMPLES.resolveSibling("env-samples-spring/target/shop.jar");
  private static final String CLASSES = "BOOT-INF/classes/";

  private Path temporary;

  @BeforeEach
  void useOwnTemporaryDirectory() throws IOException {
    temporary = Files.createDirectory(scratch.resolve("tmp"));
    environment.put("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary);
  }

  @Test
  void readsTheClassesAndFilesOfARepackagedJar() throws Exception {
    assertThat(envbinder("check", "-cp", SHOP.toString(), CONFIG, "--application").failure(1))
        .contains("1 problem", "SHOP_API_KEY: not set");
    write(".env", "SHOP_API_KEY=" + SECRET);
    assertThat(envbinder("explain", "-cp", SHOP.toString(), CONFIG, "--application").success())
        .contains("Corner shop", "classpath:application.yaml:2", ".env:1")
        .doesNotContain(SECRET);
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BOOT-INF/", "WEB-INF/"})
  void findsAConfigInALibraryAndPrefersTheApplicationsFiles(String root) throws Exception {
    Path jar = directory.resolve("my app #1.jar");
    Files.write(jar, zip(layout(root)));
    assertThat(explain(jar)).contains("Own shop", "classpath:application-prod.yaml:1");
  }

  @Test
  void readsOneThatIsUnpacked() throws Exception {
    for (Map.Entry<String, byte[]> file : layout("BOOT-INF/").entrySet()) {
      Files.write(write("app/" + file.getKey(), ""), file.getValue());
    }
    assertThat(explain(directory.resolve("app"))).contains("Own shop");
  }

  @Test
  void saysWhereItCannotUnpack() throws Exception {
    Files.delete(temporary);
    assertThat(envbinder("check", "-cp", SHOP.toString(), CONFIG).failure(2))
        .contains("cannot write to " + temporary, "-Djava.io.tmpdir=DIR");
  }

  private String explain(Path application) throws Exception {
    return envbinder("explain", "-cp", application.toString(), CONFIG, "--profile", "prod")
        .success();
  }

  /** Moves the sample's classes and its {@code application.yaml} into a library. */
  private static Map<String, byte[]> layout(String root) throws IOException {
    Map<String, byte[]> library = new HashMap<>();
    try (ZipFile shop = new ZipFile(SHOP.toFile())) {
      for (ZipEntry entry : shop.stream().filter(entry -> !entry.isDirectory()).toList()) {
        if (entry.getName().startsWith(CLASSES)) {
          String name = entry.getName().substring(CLASSES.length());
          library.put(name, shop.getInputStream(entry).readAllBytes());
        }
      }
    }
    return Map.of(
        root + "lib/config.jar", zip(library),
        root + "classes/application.yaml", "shop: {name: Own shop, api-key: k}".getBytes(UTF_8),
        root + "classes/application-prod.yaml", "shop.pool-size: 9".getBytes(UTF_8));
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}

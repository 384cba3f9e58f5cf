package dev.envbinder.cli;

import dev.envbinder.core.internal.text.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens a jar or war that holds an application's classes and libraries, as Spring Boot's do. */
final class BootArchive {
  /** Each has a folder {@code classes} and a folder {@code lib}. */
  static final List<String> ROOTS = List.of("BOOT-INF/", "WEB-INF/");

  private static final long MOST_BYTES = 2L << 30;

  private final Path archive;
  private long unpacked;

  private BootArchive(Path archive) {
    this.archive = archive;
  }

  /** Returns the class path within a file, in Spring Boot's order; none for an ordinary jar. */
  static List<URL> classPathOf(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new BootArchive(file).classPath(zip);
    } catch (ZipException notAnArchive) {
      return List.of();
    }
  }

  private List<URL> classPath(ZipFile zip) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String root : ROOTS) {
      if (zip.stream().anyMatch(entry -> entry.getName().startsWith(root + "classes/"))) {
        urls.add(URI.create("jar:" + archive.toUri() + "!/" + root + "classes/").toURL());
      }
      for (ZipEntry entry : zip.stream().filter(entry -> isLibrary(entry, root)).toList()) {
        urls.add(unpack(entry, zip).toUri().toURL());
      }
    }
    return urls;
  }

  private static boolean isLibrary(ZipEntry entry, String root) {
    String name = entry.getName();
    return name.endsWith(".jar")
        && (name.startsWith(root + "lib/") || name.startsWith(root + "lib-provided/"));
  }

  /** The JDK loads from no jar within a jar. The copy takes nothing of the entry's name. */
  private Path unpack(ZipEntry library, ZipFile zip) {
    try (InputStream in = zip.getInputStream(library)) {
      Path copy = Files.createTempFile("envbinder-", ".jar");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        transfer(in, out);
      }
      return copy;
    } catch (ZipException e) {
      throw refusal("it is damaged");
    } catch (IOException e) {
      throw refusal(
          "cannot write to "
              + System.getProperty("java.io.tmpdir")
              + ". Name another directory with java -Djava.io.tmpdir=DIR");
    }
  }

  /** Counts what is read, since the size that an entry states may be false. */
  private void transfer(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      unpacked += count;
      if (unpacked > MOST_BYTES) {
        throw refusal("they pass the limit of 2 GiB");
      }
      out.write(buffer, 0, count);
    }
  }

  private UsageException refusal(String reason) {
    return new UsageException(
        Escapes.oneLine("Cannot unpack the libraries of " + archive + ": " + reason));
  }
}

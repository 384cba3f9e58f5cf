package dev.envbinder.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Refusal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** What the file at a path holds. */
final class FileContents<T> implements Converter<T> {
  private final Converter<T> content;

  FileContents(Converter<T> content) {
    this.content = content;
  }

  @Override
  public T parse(String path) {
    return Concealed.parse(content, readText(path), "names a file whose content ");
  }

  @Override
  public String format(T value) {
    throw cannotWrite();
  }

  static IllegalArgumentException cannotWrite() {
    return Refusal.of("is the content of a file, and cannot be written as that file's path");
  }

  static byte[] read(String text) {
    File file = LocalPaths.EXISTING_FILE.parse(text).toFile();
    byte[] bytes;
    // Buffered because FileInputStream's own readNBytes seeks, which a pipe cannot.
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      bytes = in.readNBytes(Limits.FILE + 1);
    } catch (IOException quotesTheText) {
      throw Refusal.of(
          "names a file that cannot be read; check its permissions", file.getAbsolutePath());
    }
    if (bytes.length > Limits.FILE) {
      throw Refusal.of("names a file of more than 16 MiB", file.getAbsolutePath());
    }
    return bytes;
  }

  private static String readText(String text) {
    InputStream bytes = new ByteArrayInputStream(read(text));
    String complaint = "names a file that is not text; save it as UTF-8";
    FileText file;
    try {
      file = FileText.read("", bytes, UTF_8);
    } catch (IOException | RuntimeException holdsNul) {
      throw Refusal.of(complaint);
    }
    if (file.isUndecodable(file.text())) {
      throw Refusal.of(complaint);
    }
    return file.text().substring(file.start());
  }
}

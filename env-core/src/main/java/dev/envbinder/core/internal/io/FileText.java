package dev.envbinder.core.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The decoded content of a file in any format.
 *
 * @param place the file's name, as origins show it
 * @param text every character, the byte-order mark included
 * @param damaged whether the text holds bytes that did not decode, kept as by {@link StrayBytes}
 */
public record FileText(String place, String text, Charset charset, boolean damaged) {
  public static final char BOM = '\uFEFF';

  public FileText {
    if (text.length() > Limits.FILE) {
      throw FileFaults.tooLarge(place);
    }
    if (text.indexOf(0) >= 0) {
      throw FileFaults.holdsNul(place, text, text.indexOf(0));
    }
  }

  /** Reads a file or a pipe. A byte-order mark overrides the charset. */
  public static FileText read(Path path, Charset charset) {
    if (path.getFileSystem().equals(FileSystems.getDefault())) {
      return read(path.toFile(), charset);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(path.toString(), in, charset);
    } catch (IOException e) {
      throw FileFaults.unreadable(path.toString(), e);
    }
  }

  /** Like {@link #read(Path, Charset)}, but loads nothing of {@code java.nio.file}. */
  public static FileText read(File file, Charset charset) {
    try (InputStream in = new FileInputStream(file)) {
      return read(file.getPath(), in, charset, file.length());
    } catch (IOException e) {
      throw FileFaults.unreadable(file.getPath(), e);
    }
  }

  /**
   * Reads a resource of the thread's context class loader or the library's, as UTF-8. Returns null
   * if there is none.
   */
  public static @Nullable FileText readResource(String path, String place) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    InputStream found = context == null ? null : context.getResourceAsStream(path);
    // A miss searches every module of the JDK, so one loader is not asked twice.
    boolean askOwn =
        found == null && (context == null || context != FileText.class.getClassLoader());
    try (InputStream in = askOwn ? FileText.class.getResourceAsStream("/" + path) : found) {
      return in == null ? null : read(place, in, UTF_8);
    } catch (IOException e) {
      throw FileFaults.unreadable(place, e);
    }
  }

  /** Reads to the end of the stream, which stays open. */
  public static FileText read(String place, InputStream in, Charset charset) throws IOException {
    return read(place, in, charset, 0);
  }

  private static FileText read(String place, InputStream in, Charset charset, long expected)
      throws IOException {
    // Not readNBytes: FileInputStream's seeks, and so fails on a pipe.
    byte[] bytes = new byte[expected == 0 ? 4096 : (int) Math.min(expected, Limits.FILE) + 1];
    int size = 0;
    for (int count; (count = in.read(bytes, size, bytes.length - size)) >= 0; ) {
      size += count;
      if (size > Limits.FILE) {
        throw FileFaults.tooLarge(place);
      }
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(4 * size, Limits.FILE + 1));
      }
    }
    return decode(place, bytes, size, charset);
  }

  static FileText decode(String place, byte[] bytes, int size, Charset assumed) {
    int mark = size < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    Charset charset = assumed;
    if (mark == 0xFFFE) {
      charset = UTF_16LE;
    } else if (mark == 0xEFBB && size > 2 && bytes[2] == (byte) 0xBF) {
      charset = UTF_8;
    } else if (mark == 0xFEFF || assumed.equals(UTF_16)) {
      charset = UTF_16BE;
    }
    String text = new String(bytes, 0, size, charset);
    boolean damaged = text.indexOf('\uFFFD') >= 0;
    return new FileText(
        place, damaged ? StrayBytes.decode(bytes, size, charset) : text, charset, damaged);
  }

  /**
   * Returns the same bytes as ISO-8859-1. Those that would be its control characters stay stray,
   * since they belong to some other encoding.
   */
  public FileText asLatin1() {
    byte[] bytes = StrayBytes.encode(this).orElse(null);
    if (bytes == null) {
      return this;
    }
    char[] latin1 = StrayBytes.decode(bytes, bytes.length, US_ASCII).toCharArray();
    for (int i = 0; i < bytes.length; i++) {
      int code = bytes[i] & 0xFF;
      latin1[i] = code >= 0xA0 ? (char) code : latin1[i];
    }
    return new FileText(place, new String(latin1), ISO_8859_1, true);
  }

  /** Returns the index after the byte-order mark, if there is one. */
  public int start() {
    return !text.isEmpty() && text.charAt(0) == BOM ? 1 : 0;
  }

  /** Whether a piece of the text holds bytes that did not decode. */
  public boolean isUndecodable(String piece) {
    return damaged && StrayBytes.occurIn(piece);
  }

  @Override
  public String toString() {
    return place;
  }
}

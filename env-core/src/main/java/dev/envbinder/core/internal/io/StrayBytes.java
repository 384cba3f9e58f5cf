package dev.envbinder.core.internal.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;

/**
 * Keeps each byte that does not decode as a lone low surrogate, which no decoder yields. So a
 * comment in a legacy encoding is harmless, and is written back as it was.
 */
public final class StrayBytes {
  private static final int FIRST = 0xDC00;

  private StrayBytes() {}

  static String decode(byte[] bytes, int size, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, size);
    CharBuffer out = CharBuffer.allocate(size * (int) Math.ceil(decoder.maxCharsPerByte()));
    // One code unit at a time: the length that a decoder reports can take in the next line end.
    int unit = charset.name().startsWith("UTF-16") ? 2 : 1;
    while (decoder.decode(in, out, true).isError()) {
      for (int i = 0; i < unit && in.hasRemaining(); i++) {
        out.put((char) (FIRST + (in.get() & 0xFF)));
      }
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  static boolean occurIn(String text) {
    return next(text, 0) < text.length();
  }

  /** Returns the file's bytes, unless they would not decode to its text. */
  public static Optional<byte[]> encode(FileText file) {
    String text = file.text();
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    for (int from = 0; from < text.length(); ) {
      int stray = file.damaged() ? next(text, from) : text.length();
      out.writeBytes(text.substring(from, stray).getBytes(file.charset()));
      if (stray < text.length()) {
        out.write(text.charAt(stray) - FIRST);
      }
      from = stray + 1;
    }
    if (out.size() > Limits.FILE) {
      throw FileFaults.tooLarge(file.place());
    }
    byte[] bytes = out.toByteArray();
    String readBack = FileText.decode(file.place(), bytes, bytes.length, file.charset()).text();
    return readBack.equals(text) ? Optional.of(bytes) : Optional.empty();
  }

  private static int next(String text, int from) {
    int i = from;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      if (c >= FIRST && c <= FIRST + 0xFF) {
        break;
      }
      i += Character.charCount(c);
    }
    return i;
  }
}

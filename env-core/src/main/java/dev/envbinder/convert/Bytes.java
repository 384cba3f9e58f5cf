package dev.envbinder.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.internal.text.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.HexFormat;

/** Text as bytes and bytes as text, with nothing replaced in silence. */
enum Bytes implements SingleValue<byte[]> {
  UTF8,
  BASE64,
  HEX,
  FILE_CONTENTS;

  @Override
  public byte[] parse(String text) {
    return switch (this) {
      case UTF8 -> encode(text);
      case BASE64 -> base64(text.strip());
      case HEX -> hex(text.strip());
      case FILE_CONTENTS -> FileContents.read(text);
    };
  }

  @Override
  public String spell(byte[] bytes) {
    return switch (this) {
      case UTF8 -> decode(bytes);
      case BASE64 -> Base64.getEncoder().encodeToString(bytes);
      case HEX -> HexFormat.of().formatHex(bytes);
      case FILE_CONTENTS -> throw FileContents.cannotWrite();
    };
  }

  private static byte[] encode(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (!new String(bytes, UTF_8).equals(text)) {
      throw Refusal.of("holds half of a surrogate pair, which UTF-8 cannot encode");
    }
    return bytes;
  }

  private static String decode(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw Refusal.of("holds bytes that are not UTF-8; declare the setting as base64 or hex");
    }
  }

  private static byte[] base64(String text) {
    // The base64 command wraps its output.
    String joined = text.replace("\r", "").replace("\n", "");
    boolean urlSafe = joined.contains("-") || joined.contains("_");
    try {
      return (urlSafe ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(joined);
    } catch (IllegalArgumentException quotesTheText) {
      throw Refusal.of("is not base64 (standard or URL-safe)");
    }
  }

  private static byte[] hex(String text) {
    try {
      return HexFormat.of().parseHex(text);
    } catch (IllegalArgumentException quotesTheText) {
      throw Refusal.of("is not hex (two digits to a byte, with no prefix or separator)");
    }
  }
}

package dev.envbinder.core.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Recovers a variable whose non-ASCII bytes the JVM replaced, as it does in a POSIX locale. */
final class GarbledText {
  private GarbledText() {}

  static String recover(String name) {
    return recover(name, "/proc/self/environ");
  }

  static String recover(String name, String environFile) {
    String prefix = new String((name + "=").getBytes(UTF_8), ISO_8859_1);
    try (InputStream in = new FileInputStream(environFile)) {
      for (String entry : new String(in.readAllBytes(), ISO_8859_1).split("\0", -1)) {
        if (entry.startsWith(prefix)) {
          byte[] value = entry.substring(prefix.length()).getBytes(ISO_8859_1);
          return UTF_8.newDecoder().decode(ByteBuffer.wrap(value)).toString();
        }
      }
    } catch (CharacterCodingException e) {
      throw refusal(name, "holds bytes that are not UTF-8; set it again as UTF-8");
    } catch (IOException e) {
      throw garbled(name);
    }
    throw garbled(name);
  }

  private static EnvException garbled(String name) {
    return refusal(
        name, "holds non-ASCII text that the locale garbled; start Java with LC_ALL=C.UTF-8");
  }

  private static EnvException refusal(String name, String message) {
    return new EnvException(
        Problem.of(Problem.Kind.INVALID, name, message).withOrigin(ProcessSource.ORIGIN));
  }
}

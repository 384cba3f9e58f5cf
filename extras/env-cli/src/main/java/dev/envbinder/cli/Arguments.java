package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.internal.text.NativeCharset;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps the locale from garbling arguments, on their way in and on their way to a child. */
final class Arguments {
  private static final char LOST = '\uFFFD';
  private static final String FIX = "run envbinder with LC_ALL=C.UTF-8";
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Z_][A-Z0-9_]*=");

  private Arguments() {}

  /** Reads as UTF-8 the arguments whose bytes the JVM replaced, where Linux still has them. */
  static String[] recover(String[] args) {
    String[] recovered = args.clone();
    for (int i = 0; i < args.length; i++) {
      if (args[i].indexOf(LOST) >= 0) {
        recovered[i] = recover(args, i);
      }
    }
    return recovered;
  }

  private static String recover(String[] args, int index) {
    String subject = "Argument " + (index + 1);
    try {
      // Each argument ends in NUL, and the JVM's own come first.
      String[] raw = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
      int position = raw.length - 1 - args.length + index;
      if (position > 0 && asciiOf(raw[position]).equals(asciiOf(args[index]))) {
        ByteBuffer bytes = ByteBuffer.wrap(raw[position].getBytes(ISO_8859_1));
        return UTF_8.newDecoder().decode(bytes).toString();
      }
    } catch (CharacterCodingException e) {
      throw new UsageException(subject + " holds bytes that are not UTF-8");
    } catch (IOException notLinux) {
      // Refused below.
    }
    throw new UsageException(subject + " holds text that the locale garbled; " + FIX);
  }

  private static String asciiOf(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }

  /** Converts the name of a file. */
  static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("the name is empty");
    }
    try {
      Path path = Path.of(name);
      if (!path.isAbsolute() && System.getProperty("user.dir").indexOf(LOST) >= 0) {
        // Java would look in a directory that does not exist, and find no file there.
        throw new UsageException("The locale garbles the working directory's name; " + FIX);
      }
      if (ASSIGNMENT.matcher(name).lookingAt() && Files.notExists(path)) {
        throw new UsageException("expected a file, but found NAME=VALUE");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new UsageException("Java cannot use that file name in this locale; " + FIX);
    }
  }

  /** Refuses a command that Java would hand on with question marks in it. */
  static void checkPassable(List<String> command) {
    if (Programs.WINDOWS) {
      return;
    }
    Charset charset = NativeCharset.get();
    if (!command.stream().allMatch(charset.newEncoder()::canEncode)) {
      throw new UsageException("The command holds text that " + charset + " lacks; " + FIX);
    }
  }
}

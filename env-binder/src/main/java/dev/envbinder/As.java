package dev.envbinder;

/** Ways to read a variable that its type alone does not imply. Later releases may add more. */
public enum As {
  /** As the type implies. */
  AUTO,
  /** An integer of any width that is zero or more. */
  UNSIGNED,
  /** An {@code int} from 0 to 65535. */
  PORT,
  /** A {@code long} or {@code int} count of bytes: {@code 512}, {@code 10MB}, {@code 10MiB}. */
  BYTE_SIZE,
  /** An {@code int} for {@link java.util.zip.Deflater}: -1 to 9, or {@code best-speed} and such. */
  GZIP_LEVEL,
  /** A {@code URI} that need not be absolute. */
  RELATIVE_URI,
  /** A {@code Path} or {@code File} that is a file when the config is bound. */
  EXISTING_FILE,
  /** A {@code Path} or {@code File} that is a directory when the config is bound. */
  EXISTING_DIRECTORY,
  /** The variable is a path, and the value is what that file holds. It is never written back. */
  FILE_CONTENTS,
  /** A {@code byte[]} in Base64. */
  BASE64,
  /** A {@code byte[]} in hexadecimal. */
  HEX,
  /** Any type that Jackson can read from JSON. Needs {@code jackson-databind}. */
  JSON
}

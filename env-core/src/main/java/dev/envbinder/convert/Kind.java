package dev.envbinder.convert;

/** What a {@link Scalar} converts. The compiler inlines these, so this class is never loaded. */
final class Kind {
  static final int STRING = 0;
  static final int BOOLEAN = 1;
  static final int BYTE = 2;
  static final int SHORT = 3;
  static final int INT = 4;
  static final int LONG = 5;
  static final int PORT = 6;
  static final int FLOAT = 7;
  static final int DOUBLE = 8;
  static final int DURATION = 9;
  static final int URL = 10;
  static final int UUID = 11;
  static final int PATH = 12;
  static final int CHAR = 13;
  static final int BIG_INTEGER = 14;
  static final int BIG_DECIMAL = 15;
  static final int GZIP_LEVEL = 16;
  static final int BYTE_SIZE = 17;
  static final int INT_BYTE_SIZE = 18;
  static final int RELATIVE_URI = 19;
  static final int JAVA_URL = 20;
  static final int HOST_PORT = 21;
  static final int EXISTING_FILE = 22;
  static final int EXISTING_DIRECTORY = 23;
  static final int FILE_BYTES = 24;
  static final int UTF8 = 25;
  static final int BASE64 = 26;
  static final int HEX = 27;
  static final int PERIOD = 28;
  static final int ZONE_ID = 29;
  static final int ZONE_OFFSET = 30;
  static final int LOCALE = 31;
  static final int CHARSET = 32;
  static final int PATTERN = 33;
  static final int ENUM = 34;

  private Kind() {}
}

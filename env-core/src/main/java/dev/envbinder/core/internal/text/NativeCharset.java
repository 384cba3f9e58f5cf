package dev.envbinder.core.internal.text;

import java.nio.charset.Charset;

/** The charset in which this JVM encodes a child's arguments and environment, except on Windows. */
public final class NativeCharset {
  private NativeCharset() {}

  public static Charset get() {
    String name = System.getProperty("sun.jnu.encoding");
    return Runtime.version().feature() < 18 || name == null
        ? Charset.defaultCharset()
        : Charset.forName(name);
  }
}

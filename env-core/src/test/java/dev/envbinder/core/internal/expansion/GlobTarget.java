package dev.envbinder.core.internal.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;

/** A pattern, a line end and a text: the ways of matching agree with one another. */
public final class GlobTarget {
  private static final String MARK = "\n";

  private GlobTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\n", -1);
    if (parts.length < 2 || parts[0].isEmpty()) {
      return;
    }
    Glob glob = new Glob(parts[0], new Budget());
    String text = parts[1];
    String longest = glob.replacePrefix(text, true, MARK);
    String shortest = glob.replacePrefix(text, false, MARK);
    assertThat(longest.equals(MARK)).isEqualTo(glob.replaceSuffix(text, true, MARK).equals(MARK));
    assertThat(shortest.startsWith(MARK)).isEqualTo(longest.startsWith(MARK));
    assertThat(shortest.length()).isGreaterThanOrEqualTo(longest.length());
    String first = glob.replace(text, false, MARK);
    assertThat(first.startsWith(MARK) ? first : text).isEqualTo(longest);
    assertThat(glob.replace(text, true, MARK).indexOf(MARK)).isEqualTo(first.indexOf(MARK));
  }
}

package dev.envbinder.core.internal.document;

import dev.envbinder.core.internal.text.Library;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML from text with LF line ends. Its own reader takes quadratic time over a long
 * scalar, refuses a stray byte even in a comment, and puts the text into its exceptions.
 */
final class YamlInput extends StreamReader {
  private static final int[] NO_SNIPPET = {};

  private final String text;
  private int index;
  private int line;
  private int column;

  YamlInput(String text) {
    super("");
    this.text = text;
  }

  Parser parser() {
    LoaderOptions options = new LoaderOptions();
    try {
      options.setCodePointLimit(Integer.MAX_VALUE);
      return new ParserImpl(this, options);
    } catch (NoSuchMethodError before132) {
      return parserWithoutOptions();
    }
  }

  /** SnakeYAML 2 dropped the constructor that older versions need, so it cannot be named here. */
  private Parser parserWithoutOptions() {
    try {
      return ParserImpl.class.getConstructor(StreamReader.class).newInstance(this);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Reading YAML " + Library.SNAKEYAML.advice(), e);
    }
  }

  @Override
  public Mark getMark() {
    return new Mark("", index, line, column, NO_SNIPPET, 0);
  }

  @Override
  public void forward(int length) {
    for (int end = Math.min(index + length, text.length()); index < end; index++) {
      boolean lineEnd = text.charAt(index) == '\n';
      line += lineEnd ? 1 : 0;
      column = lineEnd ? 0 : column + 1;
    }
  }

  @Override
  public int peek() {
    return peek(0);
  }

  @Override
  public int peek(int offset) {
    return index + offset < text.length() ? text.charAt(index + offset) : 0;
  }

  @Override
  public String prefix(int length) {
    return text.substring(index, Math.min(index + length, text.length()));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    forward(length);
    return prefix;
  }

  @Override
  public int getColumn() {
    return column;
  }

  @Override
  public int getLine() {
    return line;
  }

  @Override
  public int getIndex() {
    return index;
  }
}

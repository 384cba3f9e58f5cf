package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions. */
final class Regexes implements SingleValue<Pattern> {
  @Override
  public Pattern parse(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw Refusal.of("is not a regular expression", e.getDescription());
    }
  }

  @Override
  public String format(Pattern pattern) {
    if (parse(pattern.pattern()).flags() != pattern.flags()) {
      throw Refusal.of("has flags that its text lacks; give them inline, as in (?i)");
    }
    return pattern.pattern();
  }
}

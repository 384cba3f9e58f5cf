package dev.envbinder.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the annotation on a member declares. */
public sealed interface Declaration {

  /**
   * One variable.
   *
   * @param named whether the user gave the name, rather than leaving it to be derived
   * @param choices the enum whose constants the value, or each item, is one of
   */
  record Setting(
      String name,
      boolean named,
      String typeName,
      CodeBlock converter,
      @Nullable String defaultText,
      boolean optional,
      List<String> deprecated,
      List<String> fallback,
      boolean allowEmpty,
      boolean secret,
      boolean fileContents,
      String description,
      @Nullable TypeName choices)
      implements Declaration {}

  /** Other config types under a prefix. */
  record Group(Kind kind, String prefix, ConfigModel.Nested target) implements Declaration {
    public enum Kind {
      ONE,
      OPTIONAL,
      LIST,
      MAP
    }
  }
}

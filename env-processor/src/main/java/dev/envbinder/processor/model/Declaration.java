package dev.envbinder.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.convert.Converter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the annotation on a member declares. */
public sealed interface Declaration {

  /**
   * One variable.
   *
   * @param named whether the user gave the name, rather than leaving it to be derived
   * @param checker the converter, or null if it can run only at boot
   * @param isPath whether the text is the path of a file
   * @param choices the enum whose constants the value, or each item, is one of
   */
  record Setting(
      String name,
      boolean named,
      String typeName,
      CodeBlock converter,
      @Nullable Converter<?> checker,
      boolean isPath,
      @Nullable String defaultText,
      boolean optional,
      List<String> deprecated,
      List<String> fallback,
      boolean allowEmpty,
      boolean secret,
      boolean fileContents,
      String description,
      @Nullable TypeName choices)
      implements Declaration {

    /** Returns every name that can supply it. */
    public Stream<String> names() {
      return Stream.of(List.of(name), deprecated, fallback).flatMap(List::stream);
    }
  }

  /** Every variable under a prefix, as a map of plain values. */
  record ValueGroup(String prefix, String typeName, CodeBlock converter, @Nullable TypeName keys)
      implements Declaration {}

  /**
   * Other config types under a prefix.
   *
   * @param defaults texts by name, in the order written
   * @param keys the enum whose constants are a map's keys
   */
  record Group(
      Kind kind,
      String prefix,
      ConfigModel.Nested target,
      Map<String, String> defaults,
      @Nullable String enabledBy,
      @Nullable TypeName keys)
      implements Declaration {
    public enum Kind {
      ONE,
      OPTIONAL,
      LIST,
      MAP;

      public boolean isRepeated() {
        return this == LIST || this == MAP;
      }
    }
  }
}

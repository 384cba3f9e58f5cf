package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.spi.Constraint;
import dev.envbinder.spi.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a mapping has said of one member so far. Only {@link ModelBuilder} writes it. */
final class MemberDraft {
  final String property;

  /** The full name of a variable, or the full prefix of a group. */
  final String name;

  final List<Constraint> constraints = new ArrayList<>();
  @Nullable Function<@Nullable Object, ?> holder;
  List<String> delegatedConstraints = List.of();
  List<Constraint> plainChecks = List.of();
  @Nullable Function<Object, ?> getter;

  // Of a setting.
  String type = "";
  @Nullable Converter<?> converter;
  List<String> deprecated = List.of();
  List<String> fallbacks = List.of();
  List<String> choices = List.of();
  @Nullable String defaultText;
  String description = "";
  boolean optional;
  boolean ownDefault;
  boolean allowEmpty;
  boolean secret;
  boolean fileContents;

  // Of a group: a nested one has a builder, and a repeated one the mapping of its items.
  @Nullable ModelBuilder nested;
  @Nullable MemberDraft toggle;
  @Nullable Mapping<?> item;
  boolean keyed;
  List<Enum<?>> enumKeys = List.of();
  Map<String, String> defaults = Map.of();

  MemberDraft(String property, String name) {
    this.property = property;
    this.name = name;
  }
}

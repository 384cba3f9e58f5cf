package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A node where it stands in its document; an alias puts one node in several places. A leaf is a
 * scalar, a list of scalars, a null, an empty mapping or a fault.
 */
final class PlacedNode {
  /** One step of a leaf's path, and the place whose key holds it. */
  record Step(PlacedNode place, KeySyntax.Step typed) {
    /** Returns the flat name of where the step leads. */
    String name(Dialect dialect) {
      if (endsKey()) {
        return place.name;
      }
      Dialect naming = place.isRespelt() ? Dialect.APPLICATION : dialect;
      String own = KeySyntax.nameOfStart(place.node.key(), typed.end(), naming);
      return place.parent == null ? own : place.parent.name + "_" + own;
    }

    boolean endsKey() {
      return typed.end() == place.node.key().length();
    }
  }

  final @Nullable PlacedNode parent;
  final Node node;

  /** The flat name. */
  final String name;

  /** A leaf's text, or the message of its fault. Null if it has no value. */
  final @Nullable String text;

  final @Nullable Kind fault;

  PlacedNode(
      @Nullable PlacedNode parent,
      Node node,
      String name,
      @Nullable String text,
      @Nullable Kind fault) {
    this.parent = parent;
    this.node = node;
    this.name = name;
    this.text = text;
    this.fault = fault;
  }

  PlacedNode faulty(Kind kind, String message) {
    return new PlacedNode(parent, node, name, message, kind);
  }

  /** Returns the name in the flat view, where a literal file keeps a key's brackets. */
  String listedName(Dialect dialect) {
    return isRespelt() ? KeySyntax.name(node.key(), dialect) : name;
  }

  private boolean isRespelt() {
    return parent == null && name.indexOf('[') < 0 && KeySyntax.hasItemInBrackets(node.key());
  }

  int line() {
    return node.line();
  }

  /** Returns the places that lead here from the root, this one last. */
  Iterable<PlacedNode> lineage() {
    Deque<PlacedNode> places = new ArrayDeque<>();
    for (PlacedNode place = this; place != null; place = place.parent) {
      places.push(place);
    }
    return places;
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (PlacedNode place : lineage()) {
      String key = place.node.key();
      // The names of an env mapping are as written, dots and all.
      if (place.parent == null && place.name.equals(key)) {
        steps.add(new Step(place, new KeySyntax.Step(key, key.length(), false)));
      } else {
        for (KeySyntax.Step typed : KeySyntax.steps(key)) {
          steps.add(new Step(place, typed));
        }
      }
    }
    return steps;
  }

  /** Returns the path that a placeholder would name, as {@link KeySyntax#path} spells it. */
  String path() {
    if (parent == null) {
      return KeySyntax.path(node.key());
    }
    StringJoiner path = new StringJoiner(".");
    for (PlacedNode place : lineage()) {
      path.add(KeySyntax.path(place.node.key()));
    }
    return path.toString();
  }

  /** Whether the text, or that of an item, holds what could be a placeholder. */
  boolean mayHavePlaceholder() {
    return fault == null && text != null && text.contains("${");
  }
}

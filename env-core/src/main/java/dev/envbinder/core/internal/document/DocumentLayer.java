package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.SteadySource;
import dev.envbinder.core.internal.source.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document's variables and its structure, with every text as it is written. Thread-safe. */
class DocumentLayer implements SteadySource, Outline {
  final LayerContents contents;

  DocumentLayer(LayerContents contents) {
    this.contents = contents;
  }

  @Nullable String textOf(PlacedNode leaf) {
    if (leaf.fault != null) {
      String message = String.valueOf(leaf.text);
      throw new EnvException(Problem.of(leaf.fault, leaf.name, message).withOrigin(originOf(leaf)));
    }
    return leaf.text;
  }

  Origin originOf(PlacedNode leaf) {
    return contents.origin(leaf, Map.of());
  }

  List<Warning> warningsOf(PlacedNode leaf) {
    return SuspectText.in(leaf, contents);
  }

  @Override
  public @Nullable String get(String name) {
    PlacedNode leaf = contents.variable(name);
    return leaf == null ? null : textOf(leaf);
  }

  @Override
  public Set<String> names() {
    return contents.names();
  }

  @Override
  public Origin origin(String name) {
    PlacedNode leaf = contents.variable(name);
    return leaf == null ? Origin.of(contents.file) : originOf(leaf);
  }

  /** Builds no origins, unless there are faults to report. */
  @Override
  public Map<String, String> toMap() {
    Source fixed = snapshot();
    Map<String, String> values = new LinkedHashMap<>();
    try {
      for (String name : contents.names()) {
        String text = fixed.get(name);
        if (text != null) {
          values.put(name, text);
        }
      }
    } catch (EnvException firstFault) {
      return SteadySource.super.toMap();
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public boolean hides(String name) {
    return contents.hides(name);
  }

  @Override
  public boolean unsets(String name) {
    return servesFramework() && hides(name);
  }

  @Override
  public boolean hasMapping(String name) {
    return contents.hasMapping(name);
  }

  @Override
  public List<Key> keysUnder(String name) {
    List<Key> keys = new ArrayList<>();
    for (PlacedNode leaf : contents.leavesStartingWith(name)) {
      Key key = DocumentKey.under(name, leaf, this);
      if (key != null) {
        keys.add(key);
      }
    }
    return keys;
  }

  @Override
  public String spellingOf(String name) {
    PlacedNode leaf = contents.variable(name);
    return leaf == null ? name : leaf.listedName(contents.dialect);
  }

  @Override
  public boolean hasPaths() {
    return contents.hasPaths;
  }

  @Override
  public @Nullable Key keyAt(String path) {
    PlacedNode leaf = contents.at(path);
    return leaf == null ? null : DocumentKey.fromRoot(leaf, this);
  }

  @Override
  public List<Warning> warningsOf(String name) {
    PlacedNode leaf = contents.variable(name);
    List<Warning> warnings = new ArrayList<>(contents.fileWarnings.of(name));
    if (leaf != null && leaf.fault == null) {
      warnings.addAll(warningsOf(leaf));
    }
    return warnings;
  }

  @Override
  public List<Warning> warningsUnder(String name) {
    return contents.fileWarnings.under(name);
  }

  @Override
  public List<Warning> warnings() {
    return contents.fileWarnings.general();
  }

  @Override
  public boolean servesFramework() {
    return contents.dialect != Dialect.LITERAL;
  }

  @Override
  public String toString() {
    return contents.file;
  }
}

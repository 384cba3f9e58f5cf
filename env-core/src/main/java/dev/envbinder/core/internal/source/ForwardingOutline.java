package dev.envbinder.core.internal.source;

import dev.envbinder.core.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The base of a layer that wraps another, and so must keep its outline if it has one. */
public abstract class ForwardingOutline implements Outline {
  private static final Outline NONE = new Outline() {};

  private final Outline outline;

  protected ForwardingOutline(Source layer) {
    Outline own = Outline.of(layer);
    this.outline = own == null ? NONE : own;
  }

  @Override
  public boolean hides(String name) {
    return outline.hides(name);
  }

  @Override
  public boolean unsets(String name) {
    return outline.unsets(name);
  }

  @Override
  public boolean hasMapping(String name) {
    return outline.hasMapping(name);
  }

  @Override
  public List<Key> keysUnder(String name) {
    return outline.keysUnder(name);
  }

  @Override
  public boolean hasPaths() {
    return outline.hasPaths();
  }

  @Override
  public @Nullable Key keyAt(String path) {
    return outline.keyAt(path);
  }

  @Override
  public String spellingOf(String name) {
    return outline.spellingOf(name);
  }

  @Override
  public List<Warning> warningsOf(String name) {
    return outline.warningsOf(name);
  }

  @Override
  public List<Warning> warningsUnder(String name) {
    return outline.warningsUnder(name);
  }

  @Override
  public List<Warning> warnings() {
    return outline.warnings();
  }

  @Override
  public boolean servesFramework() {
    return outline.servesFramework();
  }

  @Override
  public List<String> restOf(String name) {
    return outline.restOf(name);
  }
}

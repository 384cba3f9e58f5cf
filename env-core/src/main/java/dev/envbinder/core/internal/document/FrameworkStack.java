package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.source.FixedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stacks what a running framework has loaded, highest first. The framework has chosen the files,
 * the profiles and the order; the rest is as in an {@link ApplicationStack}.
 */
public final class FrameworkStack {
  /**
   * One key of the framework's, such as {@code shop.nodes[0].host}.
   *
   * @param value a list, a map, or anything else that stands for its text
   * @param fault why the value cannot be had, if it cannot
   */
  public record Property(
      String key, @Nullable Object value, Origin origin, @Nullable String fault) {
    public FixedValues.Entry asVariable() {
      return fault == null
          ? new FixedValues.Entry(value == null ? "" : value.toString(), origin, null)
          : new FixedValues.Entry(fault, origin, Problem.Kind.INVALID);
    }

    @Override
    public String toString() {
      return key;
    }
  }

  /** Only the JVM's own properties are sought past the stack, which may leave the process out. */
  private final Source context = new SystemProperties();

  private final List<Source> documents = new ArrayList<>();

  /** A layer of variables cannot be made until the keys of all the documents are known. */
  private final List<Function<SpringSpelling.Application, Source>> layers = new ArrayList<>();

  /**
   * Adds variables, in which Spring's spellings count.
   *
   * @param listed the same variables, of which one that is named like {@code shop.port} is that key
   */
  public void addVariables(Source variables, List<Property> listed) {
    layers.add(application -> SpringSpelling.of(variables, application));
    addLiteral(
        variables.toString(),
        listed.stream().filter(one -> one.key().contains(".") && !"".equals(one.value())).toList());
  }

  public void addSystemProperties(List<Property> properties) {
    addLiteral(
        context.toString(),
        properties.stream().filter(one -> !SystemProperties.isBuiltIn(one.key())).toList());
  }

  /** Adds keys whose text is never expanded. */
  public void addLiteral(String place, List<Property> properties) {
    if (!properties.isEmpty()) {
      add(new DocumentLayer(LoadedProperties.contents(place, properties)));
    }
  }

  /** Like {@link #addLiteral}, for the keys that the framework read from a variable's JSON. */
  public void addJson(String place, List<Property> properties, String json) {
    LayerContents written = LoadedProperties.asWrittenInJson(place, json, properties);
    add(
        new DocumentLayer(
            written == null ? LoadedProperties.contents(place, properties) : written));
  }

  /**
   * Adds keys that may have placeholders.
   *
   * @param file what the framework read them from, if that is at hand
   */
  public void addDocument(String place, List<Property> properties, @Nullable FileText file) {
    LayerContents written = file == null ? null : LoadedProperties.asWrittenIn(file, properties);
    LayerContents contents =
        written == null ? LoadedProperties.contents(place, properties) : written;
    add(Resolver.resolve(new UnresolvedLayer(contents), context));
  }

  /** Adds a source that knows its own spellings. */
  public void addUnlisted(Source source) {
    layers.add(application -> source);
  }

  public Source build() {
    var application = new SpringSpelling.Application(documents, null, List.of());
    return Resolver.layered(layers.stream().map(layer -> layer.apply(application)).toList());
  }

  private void add(Source document) {
    documents.add(document);
    layers.add(application -> document);
  }
}

package dev.envbinder.spring;

import dev.envbinder.core.Source;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Shows Spring a source's variables, which it then names as freely as real ones. */
class VariablesPropertySource extends SystemEnvironmentPropertySource
    implements OriginLookup<String> {
  private record Place(dev.envbinder.core.Origin origin) implements Origin {
    @Override
    public String toString() {
      return origin.toString();
    }
  }

  /** What a config reads in the place of the values, since it knows what each is made of. */
  final Source variables;

  /** Spring Boot relaxes the names only if this one ends in {@code systemEnvironment}. */
  VariablesPropertySource(String name, Source variables, Map<String, String> values) {
    super(name, Collections.unmodifiableMap(values));
    this.variables = variables;
  }

  @Override
  public @Nullable Origin getOrigin(String key) {
    return containsProperty(key) ? new Place(variables.origin(resolvePropertyName(key))) : null;
  }

  /** Spring's shows every value once its log is at debug level. */
  @Override
  public String toString() {
    return getName();
  }
}

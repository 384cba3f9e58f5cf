package dev.envbinder.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.document.FrameworkStack.Property;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginTrackedResource;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** Takes the values and the origins from a property source that can list its names. */
final class ListedProperties {
  private static final String JSON = "spring.application.json";
  private static final Map<String, String> PLACES =
      Map.of(
          "commandLineArgs",
          "command line",
          "systemProperties",
          "system properties",
          "systemEnvironment",
          "environment",
          JSON,
          "SPRING_APPLICATION_JSON");

  private ListedProperties() {}

  static List<Property> of(EnumerablePropertySource<?> source) {
    List<Property> properties = new ArrayList<>();
    for (String key : source.getPropertyNames()) {
      Origin origin = originOf(key, source);
      try {
        Object value = source.getProperty(key);
        // This may fail too: a config tree opens the file only when its text is asked for.
        value = value == null || isData(value) ? value : value.toString();
        properties.add(new Property(key, value, origin, null));
      } catch (RuntimeException e) {
        properties.add(new Property(key, null, origin, faultOf(e)));
      }
    }
    return properties;
  }

  /** Leaves out the message, which may quote a value. */
  static String faultOf(RuntimeException thrown) {
    return "cannot be read, since its property source threw " + thrown.getClass().getName();
  }

  static String placeOf(PropertySource<?> source) {
    return PLACES.getOrDefault(source.getName(), source.getName());
  }

  /** Returns the file that Spring read the source from, or null if it cannot be read again. */
  static @Nullable FileText fileOf(EnumerablePropertySource<?> source) {
    Resource resource =
        source instanceof OriginTrackedMapPropertySource
                && firstOrigin(source) instanceof TextResourceOrigin origin
            ? origin.getResource()
            : null;
    if (resource == null || !isLocal(resource)) {
      return null;
    }
    try (InputStream in = resource.getInputStream()) {
      return FileText.read(placeOf(resource), in, UTF_8);
    } catch (IOException | EnvException springsValuesWillDo) {
      return null;
    }
  }

  /** Returns the text of SPRING_APPLICATION_JSON if the source was read from it, or else null. */
  static @Nullable String jsonOf(EnumerablePropertySource<?> source) {
    return source.getName().equals(JSON) && firstOrigin(source) instanceof PropertySourceOrigin from
        ? String.valueOf(from.getPropertySource().getProperty(from.getPropertyName()))
        : null;
  }

  private static @Nullable Object firstOrigin(EnumerablePropertySource<?> source) {
    String[] keys = source.getPropertyNames();
    return keys.length == 0 ? null : OriginLookup.getOrigin(source, keys[0]);
  }

  private static boolean isData(Object value) {
    return value instanceof Number
        || value instanceof Boolean
        || value instanceof Collection
        || value instanceof Map
        || value instanceof Object[];
  }

  private static Origin originOf(String key, PropertySource<?> source) {
    if (source instanceof VariablesPropertySource ours) {
      return ours.variables.origin(key);
    }
    Origin origin = Origin.of(placeOf(source));
    boolean mounted = source instanceof ConfigTreePropertySource;
    Object tracked = OriginLookup.getOrigin(source, key);
    if (tracked instanceof PropertySourceOrigin from
        && from.getPropertySource() instanceof VariablesPropertySource ours) {
      // That variable may be made of a secret.
      String name = Names.upperSnake(from.getPropertyName());
      origin = origin.withReferences(Map.of(name, ours.variables.origin(name)));
    } else if (tracked instanceof TextResourceOrigin text && text.getResource() != null) {
      String file = placeOf(text.getResource());
      TextResourceOrigin.Location location = text.getLocation();
      origin =
          mounted || location == null
              ? Origin.of(file)
              : Origin.ofLine(file, location.getLine() + 1);
    }
    return mounted ? origin.asSecret() : origin;
  }

  /** Asking a pipe or a server again might block, or give something else. */
  private static boolean isLocal(Resource resource) {
    try {
      return unwrapped(resource) instanceof ClassPathResource || resource.getFile().isFile();
    } catch (IOException | UnsupportedOperationException noFile) {
      return false;
    }
  }

  /** Names a file as {@code Sources.application} does. A URL may hold a password. */
  private static String placeOf(Resource tracked) {
    Resource resource = unwrapped(tracked);
    if (resource instanceof ClassPathResource packed) {
      return "classpath:" + packed.getPath();
    }
    try {
      return resource.getFile().getPath().replaceFirst("^\\.[/\\\\]", "");
    } catch (IOException | UnsupportedOperationException noFile) {
      return Masking.mask(resource.getDescription(), false);
    }
  }

  private static Resource unwrapped(Resource resource) {
    return resource instanceof OriginTrackedResource tracked ? tracked.getResource() : resource;
  }
}

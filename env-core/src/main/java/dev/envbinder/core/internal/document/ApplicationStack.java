package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.Resolver;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Format;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.source.Warning;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds an application's files and its profiles, and stacks them in Spring Boot's order. */
public final class ApplicationStack {
  private static final String CLASS_PATH = "classpath:";
  private static final List<String> ENDINGS = List.of(".properties", ".yml", ".yaml");

  /** Highest first. In each group, every profile's file is above both plain ones. */
  private static final List<List<String>> GROUPS =
      List.of(List.of("config/", ""), List.of(CLASS_PATH + "config/", CLASS_PATH));

  private final Map<String, Optional<ApplicationFile>> files = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  private ApplicationStack() {}

  /** Reads the whole stack, and reports the faults of all its files together. */
  public static Source read(Profiles given, Supplier<Source> dotenv) {
    ApplicationStack stack = new ApplicationStack();
    List<Source> variables =
        new ArrayList<>(List.of(new SystemProperties(), ProcessSource.CURRENT));
    stack.attempt(() -> variables.add(dotenv.get()));
    Profiles profiles = given.named() ? given : stack.chosenIn(variables);
    List<Source> documents = new ArrayList<>();
    for (ApplicationFile file : stack.filesOf(profiles.active())) {
      stack.attempt(() -> documents.addAll(file.layers(profiles)));
    }
    if (!stack.problems.isEmpty()) {
      throw FileFaults.of(stack.problems.stream().distinct().toList());
    }
    stack.warnOfSubdirectories();
    var application = new SpringSpelling.Application(documents, profiles, stack.warnings);
    List<Source> layers = new ArrayList<>();
    for (Source layer : variables) {
      layers.add(layer instanceof AbsentFile ? layer : SpringSpelling.of(layer, application));
    }
    layers.addAll(documents.isEmpty() ? List.of(new AbsentFile("application.yaml")) : documents);
    return Resolver.layered(layers);
  }

  private Profiles chosenIn(List<Source> variables) {
    List<Source> known = new ArrayList<>(variables);
    filesOf(List.of()).forEach(file -> attempt(() -> known.addAll(file.unconditionalLayers())));
    List<Source> layers = Resolver.layered(known).snapshot().layers();
    Profiles active = namedBy(new LayerWalk(layers, Profiles.SETTINGS, false).next());
    return active.named()
        ? active
        : new Profiles(namedBy(LayerWalk.find(layers, "SPRING_PROFILES_DEFAULT")).active(), false);
  }

  private Profiles namedBy(@Nullable Found setting) {
    if (setting == null) {
      return Profiles.of();
    }
    problems.addAll(setting.faults);
    // A document's list comes as JSON, and no profile's name has a bracket or a quote.
    String text = setting.text.replaceAll("[\\[\\]\"]", "");
    if (KeySyntax.commaSeparated(text).stream().allMatch(Profiles::isName)) {
      return Profiles.of(text);
    }
    String message =
        text.startsWith("@")
            ? SuspectText.UNREPLACED_TOKEN
            : "must name profiles, of letters, digits and _ . - + @, with commas between them";
    problems.add(setting.problem(Problem.Kind.INVALID, message));
    return Profiles.of();
  }

  /** Returns the files that exist, highest first. */
  private List<ApplicationFile> filesOf(List<String> profiles) {
    List<ApplicationFile> found = new ArrayList<>();
    for (List<String> group : GROUPS) {
      for (int i = profiles.size() - 1; i >= -1; i--) {
        String name = i < 0 ? "application" : "application-" + profiles.get(i);
        for (String directory : group) {
          for (String ending : ENDINGS) {
            files.computeIfAbsent(directory + name + ending, this::parse).ifPresent(found::add);
          }
        }
      }
    }
    return found;
  }

  private Optional<ApplicationFile> parse(String place) {
    try {
      FileText text;
      if (place.startsWith(CLASS_PATH)) {
        text = FileText.readResource(place.substring(CLASS_PATH.length()), place);
      } else {
        File file = new File(place);
        text =
            file.exists() && !file.isDirectory()
                ? FileText.read(file, StandardCharsets.UTF_8)
                : null;
      }
      return Optional.ofNullable(text).map(read -> Formats.readApplication(read, Format.of(place)));
    } catch (EnvException e) {
      problems.addAll(e.problems());
      return Optional.empty();
    }
  }

  /** Spring Boot also reads each directory within {@code ./config}. */
  private void warnOfSubdirectories() {
    File[] directories = new File("config").listFiles(file -> !file.getName().startsWith(".."));
    for (File directory : directories == null ? new File[0] : directories) {
      String[] names = directory.list((unused, name) -> isApplicationFile(name));
      if (names != null && names.length > 0) {
        Arrays.sort(names);
        String message = "is in a directory that is not searched; add it with Sources.layered";
        Origin origin = Origin.of(new File(directory, names[0]).getPath());
        warnings.add(
            Warning.advisory(Problem.of(Problem.Kind.INVALID, "", message).withOrigin(origin)));
      }
    }
  }

  private static boolean isApplicationFile(String name) {
    return (name.startsWith("application.") || name.startsWith("application-"))
        && ENDINGS.stream().anyMatch(name::endsWith);
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (EnvException e) {
      problems.addAll(e.problems());
    }
  }
}

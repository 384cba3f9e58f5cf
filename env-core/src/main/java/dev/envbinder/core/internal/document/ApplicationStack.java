package dev.envbinder.core.internal.document;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.dotenv.FileLayer;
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
import org.jspecify.annotations.Nullable;

/** Finds an application's files and its profiles, and stacks them in Spring Boot's order. */
public final class ApplicationStack {
  private static final String CLASS_PATH = "classpath:";
  private static final List<String> ENDINGS = List.of(".properties", ".yml", ".yaml");

  /** Highest first. In each group, every profile's file is above both plain ones. */
  private static final List<List<String>> GROUPS =
      List.of(List.of("config/", ""), List.of(CLASS_PATH + "config/", CLASS_PATH));

  private final Map<String, @Nullable ApplicationFile> files = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  private ApplicationStack() {}

  /** Reads the whole stack, and reports the faults of all its files together. */
  public static Source read(Profiles given) {
    ApplicationStack stack = new ApplicationStack();
    List<Source> variables =
        new ArrayList<>(List.of(new SystemProperties(), ProcessSource.CURRENT));
    try {
      variables.add(FileLayer.readIfPresent(".env"));
    } catch (EnvException e) {
      stack.problems.addAll(e.problems());
    }
    Profiles profiles = given.named() ? given : stack.chosenIn(variables);
    List<Source> documents = new ArrayList<>();
    for (ApplicationFile file : stack.filesOf(profiles.active())) {
      documents.addAll(stack.layersOf(file, profiles));
    }
    if (!stack.problems.isEmpty()) {
      throw FileFaults.of(stack.problems.stream().distinct().toList());
    }
    stack.warnOfSubdirectories();
    List<Source> layers =
        respelt(variables, new SpringSpelling.Application(documents, profiles, stack.warnings));
    layers.addAll(documents.isEmpty() ? List.of(new AbsentFile("application.yaml")) : documents);
    return Resolver.layered(layers);
  }

  private static List<Source> respelt(
      List<Source> variables, SpringSpelling.Application application) {
    List<Source> layers = new ArrayList<>();
    for (Source layer : variables) {
      layers.add(SpringSpelling.of(layer, application));
    }
    return layers;
  }

  private Profiles chosenIn(List<Source> variables) {
    List<Source> known =
        respelt(variables, new SpringSpelling.Application(List.of(), null, List.of()));
    for (ApplicationFile file : filesOf(List.of())) {
      known.addAll(layersOf(file, null));
    }
    List<Source> layers = Resolver.layered(known).snapshot().layers();
    Profiles active = namedBy(new LayerWalk(layers, Profiles.SETTINGS, false).next());
    return active.named()
        ? active
        : new Profiles(namedBy(LayerWalk.find(layers, Profiles.DEFAULT_SETTING)).active(), false);
  }

  private Profiles namedBy(@Nullable Found setting) {
    if (setting == null) {
      return Profiles.of();
    }
    problems.addAll(setting.faults);
    // A document's list comes as JSON, and no profile's name has a bracket or a quote.
    String text = setting.text.replace("[", "").replace("]", "").replace("\"", "");
    if (Profiles.areNames(KeySyntax.commaSeparated(text))) {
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
            String place = directory + name + ending;
            if (!files.containsKey(place)) {
              files.put(place, parse(place));
            }
            ApplicationFile file = files.get(place);
            if (file != null) {
              found.add(file);
            }
          }
        }
      }
    }
    return found;
  }

  private @Nullable ApplicationFile parse(String place) {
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
      return text == null ? null : DocumentReader.readApplication(text, Format.of(place));
    } catch (EnvException e) {
      problems.addAll(e.problems());
      return null;
    }
  }

  /** Spring Boot also reads each directory within {@code ./config}. */
  private void warnOfSubdirectories() {
    for (File directory : sortedFilesIn(new File("config"))) {
      // Kubernetes keeps the real files of a mounted directory in one such as ..data.
      File file = directory.getName().startsWith("..") ? null : applicationFileIn(directory);
      if (file != null) {
        String message = "is in a directory that is not searched; add it with Sources.layered";
        Origin origin = Origin.of(file.getPath());
        warnings.add(
            Warning.advisory(Problem.of(Problem.Kind.INVALID, "", message).withOrigin(origin)));
      }
    }
  }

  private static @Nullable File applicationFileIn(File directory) {
    for (File file : sortedFilesIn(directory)) {
      String name = file.getName();
      if ((name.startsWith("application.") || name.startsWith("application-"))
          && ENDINGS.contains(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
        return file;
      }
    }
    return null;
  }

  private static File[] sortedFilesIn(File directory) {
    File[] files = directory.listFiles();
    if (files == null) {
      return new File[0];
    }
    Arrays.sort(files);
    return files;
  }

  /** Returns the file's layers under the profiles or, before they are known, those for all. */
  private List<Source> layersOf(ApplicationFile file, @Nullable Profiles profiles) {
    try {
      return profiles == null ? file.unconditionalLayers() : file.layers(profiles);
    } catch (EnvException e) {
      problems.addAll(e.problems());
      return List.of();
    }
  }
}

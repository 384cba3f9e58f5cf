package dev.envbinder.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.AtomicFile;
import dev.envbinder.core.internal.io.EditLock;
import dev.envbinder.core.internal.io.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of file transforms, which changes all of its files or none. */
final class Relocation {
  private static final int SET_ID_AND_STICKY = 07000;

  private final Path root;
  private final Faults faults = new Faults();

  /** By real path, and in sets, so that a file with two names is patched once by a transform. */
  private final Map<Path, Set<Patch>> patches = new LinkedHashMap<>();

  /** The old content of the files that will change. */
  private final Map<Path, String> originals = new LinkedHashMap<>();

  private Relocation(Path root) {
    this.root = root;
  }

  static void apply(List<FileTransform> transforms, Path directory, Map<String, String> given) {
    Map<String, String> constants = new HashMap<>(given);
    constants.putIfAbsent(Constants.INSTALL_DIR, directory.toAbsolutePath().normalize().toString());
    Relocation run = new Relocation(realPath(directory));
    // Two runs over one directory would each write back what it read before the other.
    EditLock.amongThreads(
        run.root,
        () -> {
          run.plan(transforms, constants);
          run.write();
          return run;
        });
  }

  private void plan(List<FileTransform> transforms, Map<String, String> constants) {
    for (int i = 0; i < transforms.size(); i++) {
      FileTransform transform = transforms.get(i);
      String field = "file_transforms[" + i + "]";
      Set<Patch> patch = new LinkedHashSet<>();
      faults.attempt(
          () -> patch.add(new Patch(transform, constants)),
          Faults.in(field + ", of " + transform.files() + ": "));
      for (String file : transform.files()) {
        faults.attempt(
            () ->
                patches.computeIfAbsent(locate(file), key -> new LinkedHashSet<>()).addAll(patch));
      }
    }
    for (Path file : patches.keySet()) {
      faults.attempt(() -> check(file), problem -> problem.withOrigin(Origin.of(file.toString())));
    }
    faults.throwIfAny("Cannot transform the files in " + root);
  }

  private Path locate(String name) {
    Path relative;
    try {
      relative = root.getFileSystem().getPath(name.replaceFirst("^/+", ""));
    } catch (InvalidPathException e) {
      throw refusal(name, "is not a path on this system, or in this locale");
    }
    if (relative.getRoot() != null || relative.normalize().startsWith("..")) {
      throw refusal(name, "leaves the install directory");
    }
    Path file = realPath(root.resolve(relative));
    if (!file.startsWith(root)) {
      throw refusal(name, "leaves the install directory by a link");
    } else if (!Files.isRegularFile(file)) {
      throw refusal(name, "is not a regular file");
    }
    return file;
  }

  private void check(Path file) {
    String original;
    try {
      if (Files.size(file) > Patch.MOST_BYTES) {
        throw Patch.tooLarge();
      }
      original = Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw FileFaults.unreadable(file.toString(), e);
    }
    if (patched(file, original).equals(original)) {
      return;
    }
    if (!Files.isWritable(file) && !Files.isWritable(file.resolveSibling("."))) {
      String message = "cannot be replaced, since both it and its directory are read-only";
      throw new EnvException(Problem.of(Problem.Kind.UNWRITABLE, "", message));
    }
    originals.put(file, original);
  }

  private String patched(Path file, String original) {
    String content = original;
    for (Patch patch : patches.getOrDefault(file, Set.of())) {
      content = patch.apply(content);
    }
    return content;
  }

  /** A write can fail although all was checked, as on a full disk; then the others are undone. */
  private void write() {
    List<Map.Entry<Path, String>> begun = new ArrayList<>();
    try {
      for (Map.Entry<Path, String> old : originals.entrySet()) {
        begun.add(old);
        replace(old.getKey(), patched(old.getKey(), old.getValue()));
      }
    } catch (EnvException failure) {
      List<Problem> problems = new ArrayList<>(failure.problems());
      for (Map.Entry<Path, String> old : begun) {
        try {
          replace(old.getKey(), old.getValue());
        } catch (EnvException e) {
          e.problems().stream().map(Faults.in("left transformed: ")).forEach(problems::add);
        }
      }
      throw new EnvException("Cannot transform the files in " + root, problems);
    }
  }

  /** {@link AtomicFile} keeps only the nine permission bits, and programs may have more. */
  private static void replace(Path file, String content) {
    try {
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      int mode = unix ? (Integer) Files.getAttribute(file, "unix:mode") : 0;
      AtomicFile.write(file, content.getBytes(ISO_8859_1));
      if ((mode & SET_ID_AND_STICKY) != 0) {
        Files.setAttribute(file, "unix:mode", mode);
      }
    } catch (IOException e) {
      throw new EnvException(
          Problem.of(Problem.Kind.UNWRITABLE, "", "Cannot keep the mode of " + file).withCause(e));
    }
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw FileFaults.unreadable(path.toString(), e);
    }
  }

  private static RuntimeException refusal(String file, String message) {
    return FileFaults.of(Problem.Kind.INVALID, Origin.of(file), message);
  }
}

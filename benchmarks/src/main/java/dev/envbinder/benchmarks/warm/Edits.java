package dev.envbinder.benchmarks.warm;

import dev.envbinder.benchmarks.workload.LongFile;
import dev.envbinder.dotenv.DotenvFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Editing a file. The edits are spread evenly, and every third one is a removal. */
final class Edits {
  private static final String NEW_VALUE = "moved to another host";

  private final LongFile input;
  private final List<String> changed = new ArrayList<>();
  private final List<String> removed = new ArrayList<>();

  private Edits(int lines, int edits) {
    input = LongFile.plain(lines);
    for (int edit = 0; edit < edits; edit++) {
      // The name of a comment's line is not in the file, so setting it appends.
      (edit % 3 == 0 ? removed : changed).add(LongFile.name((edit * (lines / edits) + 1) % lines));
    }
  }

  /** Parses, makes ten edits and replaces the file on disk. */
  static Callable<?> tenAndWrite(int lines, Path file) throws Exception {
    Edits edits = new Edits(lines, 10);
    Callable<Path> write =
        () -> {
          edits.apply().write(file);
          return file;
        };
    edits.check(Files.readString(write.call()));
    return write;
  }

  /** Parses, makes as many edits as there are lines and renders the text. */
  static Callable<?> everyLine(int lines) throws Exception {
    Edits edits = new Edits(lines, lines);
    Callable<String> render = () -> edits.apply().text();
    edits.check(render.call());
    return render;
  }

  private DotenvFile apply() {
    DotenvFile file = DotenvFile.parse(input.text());
    for (String name : changed) {
      file = file.with(name, NEW_VALUE);
    }
    for (String name : removed) {
      file = file.without(name);
    }
    return file;
  }

  private void check(String text) {
    Map<String, String> expected = new HashMap<>(input.values());
    changed.forEach(name -> expected.put(name, NEW_VALUE));
    removed.forEach(expected::remove);
    Checks.equal(Parses.values(DotenvFile.parse(text)), expected);
  }
}

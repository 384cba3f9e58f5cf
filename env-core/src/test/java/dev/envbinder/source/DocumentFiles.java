package dev.envbinder.source;

import dev.envbinder.core.Source;
import dev.envbinder.store.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes documents from one line of text, in which ¶ is a line end. */
abstract class DocumentFiles {
  @TempDir Path directory;

  Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text.replace('¶', '\n'));
  }

  Source application(String text, String... profiles) throws IOException {
    return Sources.applicationFile(write("a.yml", text), profiles);
  }

  static Source vars(String... entries) {
    return Sources.of(Environment.ofEntries(List.of(entries)).toMap());
  }
}

package dev.envbinder.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.StrayBytes;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Any bytes are refused, or else print back, resolve in layers and survive an edit. */
public final class ParserTarget {
  private static final Source CONTEXT = Sources.of(Map.of("A", "a.b/c", "E", "", "P", "A"));

  private ParserTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    DotenvFile file;
    try {
      file = DotenvFile.read(new ByteArrayInputStream(bytes));
    } catch (EnvException refused) {
      return;
    }
    FileText text = FileText.read("f", new ByteArrayInputStream(bytes), StandardCharsets.UTF_8);
    assertThat(StrayBytes.encode(text).orElseThrow()).isEqualTo(bytes);

    for (Source layer : Sources.layered(file.resolve(CONTEXT), file.resolve(CONTEXT)).layers()) {
      for (String name : layer.names()) {
        try {
          assertThat(layer.get(name)).isNotNull();
        } catch (EnvException fault) {
          assertThat(fault.problems().get(0).name()).isEqualTo(name);
        }
        assertThat(layer.origin(name).line()).isPositive();
      }
    }

    List<String> names = new ArrayList<>(file.names());
    if (!names.isEmpty()) {
      String name = names.get(bytes.length % names.size());
      DotenvFile edited = file.with(name, "it's\n#`");
      assertThat(edited.resolve(CONTEXT).get(name)).isEqualTo("it's\n#`");
      assertThat(List.copyOf(edited.names())).isEqualTo(names);
      names.remove(name);
      assertThat(List.copyOf(file.without(name).withComment("`\"'").names())).isEqualTo(names);
    }
  }
}

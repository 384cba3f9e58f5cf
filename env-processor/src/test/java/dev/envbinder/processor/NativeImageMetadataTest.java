package dev.envbinder.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No image is built: the metadata is held against the classes that it describes. */
class NativeImageMetadataTest {
  @Test
  void itNamesWhatABindReachesAndNothingThatIsNotThere(@TempDir Path scratch) throws Exception {
    Compiled compiled = new Build(Compiler.JAVAC, "accepted").into(scratch).clean();
    List<Path> files = Build.files(compiled.classes().resolve("META-INF/native-image"), ".json");
    List<String> named = new ArrayList<>();

    try (URLClassLoader loader = compiled.loader()) {
      for (Path file : files) {
        for (JsonNode entry : new ObjectMapper().readTree(file.toFile())) {
          Class<?> type = loader.loadClass(entry.get("name").asText());
          named.add(type.getName() + (entry.has("allDeclaredFields") ? ".*" : ""));
          for (JsonNode field : entry.path("fields")) {
            named.add(type.getName() + "." + type.getDeclaredField(nameOf(field)).getName());
          }
          for (JsonNode method : entry.path("methods")) {
            named.add(type.getName() + "." + type.getDeclaredMethod(nameOf(method)).getName());
          }
        }
      }
    }

    assertThat(files).hasSameSizeAs(compiled.sources().keySet());
    assertThat(named)
        .contains(
            "shop.Shop_Binder",
            "shop.Mailer_Binder$SenderConstraints.*",
            "shapes.ClassCases$Mixed.byHandle",
            "shapes.GroupOptionCases$Region.values")
        .doesNotContain("shapes.ClassCases$Mixed.direct");
  }

  private static String nameOf(JsonNode member) {
    return member.get("name").asText();
  }
}

package dev.envbinder.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.envbinder.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AuditLogTest {
  @Test
  void aRecordingSaysWhetherItIsOpen() {
    Recording recording = Recording.start();
    assertThat(List.of(recording.isOpen(), Recording.isAnyOpen())).containsOnly(true);
    recording.close();
    assertThat(List.of(recording.isOpen(), Recording.isAnyOpen())).containsOnly(false);
  }

  @Test
  void anEventIsOneLineOfJson() throws Exception {
    EnvReader env = EnvReader.of(Sources.of(Map.of("A\"\n", "x\\\"", "TOKEN", "hunter2x")));
    List<JsonNode> events = new ArrayList<>();
    try (Recording recording = Recording.start(Recording.Option.STACK_TRACES)) {
      List.of("A\"\n", "TOKEN", "UNSET").forEach(name -> env.string(name).toOptional());
      for (ReadEvent event : recording.events()) {
        assertThat(event.toJson()).hasLineCount(1);
        events.add(new ObjectMapper().readTree(event.toJson()));
      }
    }
    assertThat(events)
        .map(event -> event.get("name").asText())
        .containsExactly("A\"\n", "TOKEN", "UNSET");
    assertThat(events)
        .map(event -> event.get("value").textValue())
        .containsExactly("x\\\"", "****", null);
    assertThat(events)
        .map(event -> event.get("set").asBoolean())
        .containsExactly(true, true, false);
    assertThat(events.get(0).get("stackTrace").get(0).asText()).contains("Reader.toOptional");
  }
}

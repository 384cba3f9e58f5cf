package dev.envbinder.samples.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.samples.Sample;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProductionTest {
  @Test
  void bindsEveryShapeExplainsItAndReportsEveryMistake() throws Exception {
    String output = Sample.run("production", Map.of("TICKETS_DB_MAX_CONNECTIONS", "60"));

    assertThat(output)
        .startsWith(
            """
            1. Bind the environment over secrets/ and tickets.yaml
            Replicas: [Replica[address=replica-a.example.org:5432, weight=3], \
            Replica[address=replica-b.example.org:5432, weight=1]]
            Markets: [norway, new-zealand]
            Storage: S3[bucket=issued-tickets, endpoint=Optional.empty, accessKey=****]
            Mail: off
            """)
        .containsPattern("TICKETS_DB_PASSWORD +\\*{4} +secrets.tickets-db-password")
        .containsPattern("TICKETS_DB_MAX_CONNECTIONS +60 +environment +40 \\(tickets.yaml:15\\)")
        .contains(
            "Cannot bind dev.envbinder.samples.production.Config: 5 problems",
            "TICKETS_SESSION_KEY (broken.yaml:3): ****",
            "(broken.yaml:5): \"http://tickets.example.org\" must be an https URL",
            "TICKETS_HTTP_TIMEOUT (broken.yaml:6): \"15\" needs a unit",
            "TICKETS_MAIL_RELAY: not set",
            "Did you mean TICKETS_DB_MAX_CONNECTIONS?")
        .doesNotContain("sample-", "too-short", "INFO");
  }
}

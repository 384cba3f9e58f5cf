package dev.envbinder.samples.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.samples.Sample;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ApplicationTest {
  @Test
  void bindsAProfileOverThePlainDocument() throws Exception {
    String output =
        Sample.run("application", Map.of("PORT", "81", "SHOP_WAREHOUSES_EU_WEST_CURRENCY", "CHF"));

    assertThat(output)
        .startsWith(
            """
            1. Bind with the profile that .env names
            URL: https://shop.example.org
            Database: Database[url=jdbc:postgresql://db.example.org/shop, password=****]
            Log levels: {root=WARN, org.hibernate.SQL=DEBUG}
            Caches: [Cache[host=cache.example.org, port=6379]]
            """)
        .contains(
            "eu-west=Warehouse[currency=CHF]",
            "us-east=Warehouse[currency=USD]",
            "URL: http://localhost:81/shop",
            "Caches: [Cache[host=localhost, port=6379], Cache[host=localhost, port=6380]]")
        .containsPattern("SHOP_DB_PASSWORD +\\*{4} +application.yaml:32")
        .doesNotContain("made-up", "WARNING");
  }
}

package dev.envbinder.samples.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.envbinder.junit.WithEnv;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(properties = "shop.pool-size=2")
@WithEnv(value = "SHOP_API_KEY=test", isolated = true)
class ShopTest {
  @Test
  void takesBoth(@Autowired Config config) {
    assertEquals(2, config.poolSize());
    assertEquals("test", config.apiKey().reveal());
  }
}

package dev.envbinder.samples.spring;

import dev.envbinder.spring.EnableEnvConfig;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@EnableEnvConfig(Config.class)
public class ShopApplication {
  public static void main(String[] args) {
    SpringApplication.run(ShopApplication.class, args);
  }

  @Bean
  ApplicationRunner greeting(Config config) {
    return arguments -> System.out.println(config);
  }
}

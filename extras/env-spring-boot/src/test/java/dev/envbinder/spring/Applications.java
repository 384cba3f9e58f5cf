package dev.envbinder.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Starts real applications, with the test's own variables and the files of its own directory. */
@ExtendWith(OutputCaptureExtension.class)
abstract class Applications {
  static final String SECRET = "zq81hush";

  @TempDir Path directory;
  final Map<String, Object> variables = new HashMap<>();
  final Map<String, Object> defaults = new HashMap<>();
  ConfigurableEnvironment environment;
  SpringApplication application = new SpringApplication(Shop.App.class);
  CapturedOutput log;

  private final List<ConfigurableApplicationContext> started = new ArrayList<>();

  @BeforeEach
  void prepare(CapturedOutput output) {
    log = output;
    defaults.put("spring.config.location", "optional:file:" + directory + "/");
    defaults.put("envbinder.dotenv.location", "optional:" + directory.resolve(".env"));
    forgetEarlierStart();
  }

  @AfterEach
  void stop() {
    started.forEach(ConfigurableApplicationContext::close);
  }

  void forgetEarlierStart() {
    String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    environment = new StandardEnvironment();
    environment
        .getPropertySources()
        .replace(name, new SystemEnvironmentPropertySource(name, variables));
  }

  ConfigurableApplicationContext start(String... args) {
    application.setEnvironment(environment);
    application.setDefaultProperties(defaults);
    application.setBannerMode(Banner.Mode.OFF);
    application.setRegisterShutdownHook(false);
    started.add(application.run(args));
    return started.get(started.size() - 1);
  }

  Shop shop(String... args) {
    return start(args).getBean(Shop.class);
  }

  /** Returns the log of a start that fails with our report, and with no trace and no secret. */
  String failure(String... args) {
    assertThatRuntimeException()
        .isThrownBy(() -> start(args))
        .satisfies(thrown -> assertThat(Throwables.getStackTrace(thrown)).doesNotContain(SECRET));
    assertThat(log.getAll())
        .containsOnlyOnce("APPLICATION FAILED TO START")
        .doesNotContain(SECRET, "\tat ");
    return shortened(log.getAll());
  }

  String shortened(String text) {
    return text.replace(directory + File.separator, "");
  }

  Path write(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}

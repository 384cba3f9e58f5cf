package dev.envbinder.samples.service;

import dev.envbinder.EnvBinder;
import dev.envbinder.core.EnvException;
import dev.envbinder.source.Sources;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the sample, in the directory that holds its {@code .env}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.println("1. Bind the environment over .env");
    Config config = EnvBinder.bindOrExit(Config.class);
    System.out.println(config);

    System.out.println("\n2. Serve one request");
    serveOneRequest(config);

    System.out.println("\n3. Double the workers in a copy of .env");
    writeBack(config.withWorkers(2 * config.workers()));

    System.out.println("\n4. Bind broken.env, which is wrong on purpose");
    try {
      System.out.println(EnvBinder.bind(Config.class, Sources.file(Path.of("broken.env"))));
    } catch (EnvException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void serveOneRequest(Config config) throws IOException, InterruptedException {
    try (Greeter greeter = new Greeter(config)) {
      HttpRequest request =
          HttpRequest.newBuilder(greeter.address())
              .header("Authorization", "Bearer " + config.apiKey().reveal())
              .timeout(config.timeout())
              .build();
      HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
      System.out.println("GET " + request.uri());
      System.out.println(response.statusCode() + " " + response.body());
    }
  }

  private static void writeBack(Config changed) throws IOException {
    Path copy = Files.createTempFile("greeter", ".env");
    try {
      Files.write(copy, Files.readAllBytes(Path.of(".env")));
      var before = Files.readAllLines(copy);
      EnvBinder.of(Config.class).omitSecrets().marshalToFile(copy, changed);
      var after = Files.readAllLines(copy);
      before.stream().filter(line -> !after.contains(line)).forEach(line -> show("- ", line));
      after.stream().filter(line -> !before.contains(line)).forEach(line -> show("+ ", line));
    } finally {
      Files.delete(copy);
    }
  }

  private static void show(String sign, String line) {
    System.out.println(sign + line);
  }
}

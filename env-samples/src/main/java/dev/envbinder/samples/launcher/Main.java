package dev.envbinder.samples.launcher;

import dev.envbinder.definition.Definition;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import dev.envbinder.store.Overlay;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the sample, in the directory that holds its files and {@code runtime.json}. */
public final class Main {
  private Main() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, URISyntaxException {
    System.out.println("1. Keep only PATH, and load release.env over defaults.env");
    Environment exported = Environment.of(Sources.process()).select(List.of("PATH"));
    exported.setAll(
        Sources.layered(
            Sources.file(Path.of("release.env")), Sources.file(Path.of("defaults.env"))));
    System.out.println(exported.sorted().names());

    System.out.println("\n2. Apply the toolchain's definition");
    Map<String, String> toolchain =
        Definition.read(Path.of("runtime.json"))
            .expand(Map.of("INSTALLDIR", "/opt/toolchain"))
            .variables(exported);
    exported.setAll(Sources.of(toolchain));
    System.out.println(toolchain.keySet());

    System.out.println("\n3. Keep one variable to ourselves, and export another");
    Overlay shell = Overlay.of(new Environment(), exported).exporting(exported);
    shell.set("UPLOAD_TOKEN", "sample-token");
    shell.export("BUILD_NUMBER", "42");
    System.out.println("UPLOAD_TOKEN is set here: " + shell.names().contains("UPLOAD_TOKEN"));

    System.out.println("\n4. Start a child, which prints all that it was given");
    int status = shell.applyTo(child()).inheritIO().start().waitFor();
    System.out.println("The child exited with " + status);
  }

  /** The child is a Java program, so that the sample needs no other tool. */
  private static ProcessBuilder child() throws URISyntaxException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path classes = Path.of(Child.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return new ProcessBuilder(java.toString(), "-cp", classes.toString(), Child.class.getName());
  }
}

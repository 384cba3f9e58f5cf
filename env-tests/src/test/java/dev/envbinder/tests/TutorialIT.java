package dev.envbinder.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial from its own text: saves each block that has a title, types each {@code $}
 * line into one shell, and expects the output that the page shows. {@link TutorialBuild} takes the
 * place of Maven, which could not find artifacts that are not installed yet.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "uses a POSIX shell")
class TutorialIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w+)(?: title=\"([^\"]+)\")?\\n(.*?)^```");
  private static final Pattern STEP = Pattern.compile("(?m)^\\$ (.*)\\n((?:[^$].*\\n)*)");
  private static final String END = "end of step, status ";
  private static final String INTERRUPT = "^C\n";
  private static final String EXCERPT = "... ";

  @TempDir Path project;
  private Process shell;
  private BufferedReader output;

  @AfterEach
  void endTheShellAndItsServer() throws InterruptedException {
    if (shell != null) {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly().waitFor();
    }
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyStepGivesWhatThePageShows() throws Exception {
    String page =
        Files.readString(Project.ROOT.resolve("docs/tutorial.md")).replace("8080", freePort());
    TutorialBuild build = new TutorialBuild(project);
    String served = null;
    startShell();
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      if (block.group(2) != null) {
        Path file = project.resolve(block.group(2));
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.group(3));
      } else if (block.group(1).equals("console")) {
        for (MatchResult step : STEP.matcher(block.group(3)).results().toList()) {
          String command = step.group(1);
          String shown = step.group(2);
          if (command.equals("mvn -q package")) {
            expect(command, shown, build.run());
          } else if (shown.endsWith(INTERRUPT)) {
            served = serve(command, shown);
          } else {
            expect(command, shown, run(command, shown.startsWith("Cannot bind") ? 1 : 0));
          }
        }
      } else {
        assertThat(block.group(3)).as("a block that is not run").contains("-DskipTests install");
      }
    }
    assertThat(build.passedTests()).isPositive();
    assertThat(page).contains("it answers `" + served + "`");
  }

  private static void expect(String command, String shown, String printed) {
    if (shown.startsWith(EXCERPT)) {
      assertThat(printed).as(command).contains(shown.substring(EXCERPT.length()));
    } else {
      // The free port may be longer than 8080, which widens a table's column.
      assertThat(printed.replaceAll(" +", " ")).as(command).isEqualTo(shown.replaceAll(" +", " "));
    }
  }

  private void startShell() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh").directory(project.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JDK", System.getProperty("java.home"));
    builder.environment().put("COMMAND", System.getProperty("envbinder.jar"));
    shell = builder.redirectErrorStream(true).start();
    output = shell.inputReader(UTF_8);
    type(
        "alias java='\"$JDK/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData'");
    type("alias envbinder='java -jar \"$COMMAND\"'");
  }

  private String run(String command, int status) throws IOException {
    type(command + "; echo " + END + "$?");
    StringBuilder printed = new StringBuilder();
    String line = output.readLine();
    for (; line != null && !line.startsWith(END); line = output.readLine()) {
      printed.append(line).append('\n');
    }
    assertThat(line).as("%s%n%s", command, printed).isEqualTo(END + status);
    return printed.toString();
  }

  /** Starts a server, and returns the page at the address that it prints. */
  private String serve(String command, String shown) throws IOException {
    type(command + "; exit");
    expect(command, shown, output.readLine() + "\n" + INTERRUPT);
    Matcher address = Pattern.compile("http://localhost:\\d+").matcher(shown);
    assertThat(address.find()).as(shown).isTrue();
    try (InputStream body =
        URI.create(address.group()).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }

  private void type(String line) throws IOException {
    shell.getOutputStream().write((line + "\n").getBytes(UTF_8));
    shell.getOutputStream().flush();
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return Integer.toString(socket.getLocalPort());
    }
  }
}

package dev.envbinder.processor.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Writes the files that go into the user's jar beside the classes. */
public final class Resources {
  private Resources() {}

  /** Writes UTF-8, with the one originating element that an isolating processor must give. */
  public static void write(
      ProcessingEnvironment environment, TypeElement origin, String path, String text)
      throws IOException {
    FileObject file;
    try {
      file = environment.getFiler().createResource(StandardLocation.CLASS_OUTPUT, "", path, origin);
    } catch (FilerException e) {
      // Only a compilation of several modules needs the name, which Gradle would take for a folder.
      ModuleElement module = environment.getElementUtils().getModuleOf(origin);
      if (module == null || module.isUnnamed()) {
        // With no -d, javac drops a resource's folders, and so finds two binders' files the same.
        return;
      }
      String where = module.getQualifiedName() + "/";
      file =
          environment.getFiler().createResource(StandardLocation.CLASS_OUTPUT, where, path, origin);
    }
    if (!file.toUri().toString().contains("META-INF")) {
      return; // Loose in the working directory, it would serve nobody.
    }
    try (OutputStream out = file.openOutputStream()) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}

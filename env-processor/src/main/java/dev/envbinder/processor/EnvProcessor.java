package dev.envbinder.processor;

import com.google.auto.service.AutoService;
import dev.envbinder.processor.analysis.Analysis;
import dev.envbinder.processor.analysis.Resources;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Reflected;
import dev.envbinder.processor.writer.BinderFile;
import dev.envbinder.processor.writer.NativeImageMetadata;
import dev.envbinder.processor.writer.ShrinkerRules;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks each config type and generates its binder. It looks at every type, since a subclass of a
 * config need bear no annotation, and claims no annotation.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class EnvProcessor extends AbstractProcessor {
  private @Nullable Analysis analysis;

  /** Called by the compiler. */
  public EnvProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (analysis == null) {
      analysis = new Analysis(processingEnv);
    }
    for (Analysis.Ready ready : analysis.round(round.getRootElements(), round.processingOver())) {
      try {
        write(ready);
      } catch (IOException e) {
        analysis.reportClash(ready, String.valueOf(e.getMessage()));
      }
    }
    return false;
  }

  private void write(Analysis.Ready ready) throws IOException {
    String name = ConfigModel.binderOf(ready.model().type()).canonicalName();
    String home = ready.model().type().packageName();
    BinderFile.Written binder =
        BinderFile.of(ready.model(), ready.isPublic(), simple -> exists(home, simple));
    try (Writer out = processingEnv.getFiler().createSourceFile(name, ready.type()).openWriter()) {
      out.write(binder.source());
    }
    List<Reflected> kept =
        Stream.concat(ready.reflected().stream(), binder.holders().stream().map(Reflected::whole))
            .toList();
    Resources.write(
        processingEnv, ready.type(), ShrinkerRules.pathOf(name), ShrinkerRules.of(name, kept));
    Resources.write(
        processingEnv,
        ready.type(),
        NativeImageMetadata.pathOf(name),
        NativeImageMetadata.of(kept));
  }

  /** Asks by name, since listing a package would have javac compile every source in it. */
  private boolean exists(String packageName, String simpleName) {
    String name = packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    return processingEnv.getElementUtils().getTypeElement(name) != null;
  }
}

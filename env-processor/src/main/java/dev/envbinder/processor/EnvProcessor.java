package dev.envbinder.processor;

import com.google.auto.service.AutoService;
import dev.envbinder.processor.analysis.Analysis;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.writer.BinderFile;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.stream.Collectors;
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
      String name = ConfigModel.binderOf(ready.model().type()).canonicalName();
      String source = BinderFile.of(ready.model(), ready.isPublic(), neighbours(ready.type()));
      try (Writer out =
          processingEnv.getFiler().createSourceFile(name, ready.type()).openWriter()) {
        out.write(source);
      } catch (IOException e) {
        analysis.reportClash(ready, String.valueOf(e.getMessage()));
      }
    }
    return false;
  }

  private Set<String> neighbours(TypeElement type) {
    return processingEnv.getElementUtils().getPackageOf(type).getEnclosedElements().stream()
        .map(element -> element.getSimpleName().toString())
        .collect(Collectors.toSet());
  }
}

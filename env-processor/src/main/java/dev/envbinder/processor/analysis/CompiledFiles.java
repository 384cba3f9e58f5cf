package dev.envbinder.processor.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds what an earlier compilation left of a type, and names members as a class file does. */
record CompiledFiles(ProcessingEnvironment environment) {

  /**
   * Whether the compiler loaded a type of the round from its class file, as it does when an
   * incremental build needs only the binder anew.
   */
  boolean isLoaded(TypeElement type) {
    try {
      Object file =
          Elements.class
              .getMethod("getFileObjectOf", Element.class)
              .invoke(environment.getElementUtils(), type);
      return file instanceof JavaFileObject found && found.getKind() == JavaFileObject.Kind.CLASS;
    } catch (ReflectiveOperationException beforeJdk18) {
      return isLoadedByJavac17(type);
    }
  }

  /** Returns a file from where the type's class file is, or null if there is none. */
  byte @Nullable [] read(TypeElement owner, String path) {
    ModuleElement module = environment.getElementUtils().getModuleOf(owner);
    String inModule = module == null ? "" : module.getQualifiedName() + "/";
    for (StandardLocation location :
        List.of(
            StandardLocation.CLASS_PATH,
            StandardLocation.MODULE_PATH,
            StandardLocation.CLASS_OUTPUT)) {
      String where = location == StandardLocation.MODULE_PATH ? inModule : "";
      try (InputStream in =
          environment.getFiler().getResource(location, where, path).openInputStream()) {
        return in.readAllBytes();
      } catch (IOException | RuntimeException notHere) {
        // Compilers differ in what they throw for a location that they do not have.
      }
    }
    return null;
  }

  /** Returns the parameters' descriptors, in parentheses. */
  String parametersOf(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> descriptor(environment.getTypeUtils().erasure(parameter.asType())))
        .collect(Collectors.joining("", "(", ")"));
  }

  String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }

  String internalName(TypeElement type) {
    return binaryName(type).replace('.', '/');
  }

  /**
   * JDK 17 has no way to ask, but the types that its class reader makes give it away: a generic one
   * is of the reader's own class, and a plain superclass is its own erasure, as none in source is.
   */
  @SuppressWarnings("TypeEquals")
  private boolean isLoadedByJavac17(TypeElement type) {
    TypeMirror superclass = type.getSuperclass();
    TypeElement parent = Mirrors.elementOf(superclass);
    if (parent != null
        && superclass.getKind() == TypeKind.DECLARED
        && superclass.getClass().getName().startsWith("com.sun.tools.javac.")
        && Mirrors.arguments(parent.asType()).isEmpty()
        && !(parent.getEnclosingElement() instanceof TypeElement
            && !parent.getModifiers().contains(Modifier.STATIC))) {
      return environment.getTypeUtils().erasure(superclass) == superclass;
    }
    return Stream.concat(
            Stream.of(superclass), type.getEnclosedElements().stream().map(TypeAnnotations::typeOf))
        .anyMatch(each -> each.getClass().getName().startsWith("com.sun.tools.javac.jvm."));
  }

  private String descriptor(TypeMirror erased) {
    TypeElement element = Mirrors.elementOf(erased);
    if (element != null) {
      return "L" + internalName(element) + ";";
    } else if (erased instanceof ArrayType array) {
      return "[" + descriptor(array.getComponentType());
    }
    TypeKind kind = erased.getKind();
    return kind == TypeKind.LONG
        ? "J"
        : kind == TypeKind.BOOLEAN ? "Z" : kind.name().substring(0, 1);
  }
}

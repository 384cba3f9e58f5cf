package dev.envbinder.processor.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotations in the type of a field, a parameter or a method's result. Before JDK 22,
 * javac hides those of class files from processors, and {@code List<@NotBlank String>} from a jar
 * would go unchecked, so class files are read here too. So is Kotlin's metadata, as kapt's stubs
 * have none. An instance lasts one round.
 */
final class TypeAnnotations {
  /**
   * An annotation in a type.
   *
   * @param path the index of each type argument on the way to it, or 0 to enter an array
   * @param annotation null if its class is not on the class path
   */
  record Found(List<Integer> path, String name, @Nullable Annotated annotation) {}

  private final CompiledFiles files;
  private final Predicate<Element> isInSource;
  private final Map<TypeElement, Map<String, List<Found>>> classFiles = new HashMap<>();

  TypeAnnotations(CompiledFiles files, Predicate<Element> isInSource) {
    this.files = files;
    this.isInSource = isInSource;
  }

  static TypeMirror typeOf(Element element) {
    return element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
  }

  /** An annotation may be listed more than once. */
  List<Found> in(Element element) {
    List<Found> found = new ArrayList<>();
    if (!isInSource.test(element)) {
      found.addAll(
          classFiles
              .computeIfAbsent(Mirrors.ownerOf(element), this::readClassFile)
              .getOrDefault(keyOf(element), List.of()));
    }
    KotlinClass kotlin =
        element.getKind().isField() ? KotlinClass.of(Mirrors.ownerOf(element)) : null;
    KotlinClass.Member property = kotlin == null ? null : kotlin.property(keyOf(element));
    if (property != null) {
      found.addAll(property.typeAnnotations().apply(files.environment().getElementUtils()));
    }
    collect(typeOf(element), List.of(), found);
    return found;
  }

  /**
   * Returns the fields in declaration order, where ECJ would sort those of a class file by name.
   */
  List<VariableElement> fieldsOf(TypeElement owner) {
    List<VariableElement> fields =
        new ArrayList<>(ElementFilter.fieldsIn(owner.getEnclosedElements()));
    if (!isInSource.test(owner) && !Mirrors.isOfJdk(owner) && fields.size() > 1) {
      List<String> order =
          List.copyOf(classFiles.computeIfAbsent(owner, this::readClassFile).keySet());
      fields.sort(Comparator.comparing(field -> order.indexOf(keyOf(field))));
    }
    return fields;
  }

  private static void collect(TypeMirror type, List<Integer> path, List<Found> found) {
    Annotated.on(type).forEach(each -> found.add(new Found(path, each.name(), each)));
    if (type instanceof ArrayType array) {
      collect(array.getComponentType(), append(path, 0), found);
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      collect(wildcard.getExtendsBound(), path, found);
    } else if (type instanceof DeclaredType declared) {
      for (int i = 0; i < declared.getTypeArguments().size(); i++) {
        collect(declared.getTypeArguments().get(i), append(path, i), found);
      }
    }
  }

  static List<Integer> append(List<Integer> path, int index) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(index);
    return longer;
  }

  /** Returns nothing for a type that has no class file, such as one on the source path. */
  private Map<String, List<Found>> readClassFile(TypeElement owner) {
    byte[] bytes = files.read(owner, files.internalName(owner) + ".class");
    try {
      return bytes == null ? Map.of() : new ClassFile(bytes, files.environment()).typeAnnotations();
    } catch (IOException | RuntimeException notTheCompilersFile) {
      return Map.of();
    }
  }

  /** Names a member as {@link ClassFile#typeAnnotations} does. */
  private String keyOf(Element element) {
    if (element.getEnclosingElement() instanceof ExecutableElement method) {
      return keyOf(method) + method.getParameters().indexOf(element);
    } else if (element instanceof ExecutableElement method) {
      return method.getSimpleName() + files.parametersOf(method);
    }
    return element.getSimpleName().toString();
  }
}

package dev.envbinder.processor.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotations in the type of a field, a parameter or a method's result. Before JDK 22,
 * javac hides those of class files from processors, and {@code List<@NotBlank String>} from a jar
 * would go unchecked, so class files are read here too. An instance lasts one round.
 */
final class TypeAnnotations {
  /**
   * An annotation in a type.
   *
   * @param path the index of each type argument on the way to it, or 0 to enter an array
   * @param annotation null if its class is not on the class path
   */
  record Found(List<Integer> path, String name, @Nullable Annotated annotation) {}

  private final ProcessingEnvironment environment;
  private final Predicate<Element> isInSource;
  private final Map<TypeElement, Map<String, List<Found>>> classFiles = new HashMap<>();

  TypeAnnotations(ProcessingEnvironment environment, Predicate<Element> isInSource) {
    this.environment = environment;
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
    collect(typeOf(element), List.of(), found);
    return found;
  }

  /**
   * Returns the fields in declaration order, where ECJ would sort those of a class file by name.
   */
  List<VariableElement> fieldsOf(TypeElement owner) {
    List<VariableElement> fields =
        new ArrayList<>(ElementFilter.fieldsIn(owner.getEnclosedElements()));
    if (!isInSource.test(owner) && fields.stream().anyMatch(Property::isAnnotated)) {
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
    Elements elements = environment.getElementUtils();
    String path = internalName(owner) + ".class";
    ModuleElement module = elements.getModuleOf(owner);
    String inModule = module == null ? "" : module.getQualifiedName() + "/";
    for (StandardLocation location :
        List.of(
            StandardLocation.CLASS_PATH,
            StandardLocation.MODULE_PATH,
            StandardLocation.CLASS_OUTPUT)) {
      String where = location == StandardLocation.MODULE_PATH ? inModule : "";
      try (InputStream in =
          environment.getFiler().getResource(location, where, path).openInputStream()) {
        return new ClassFile(in.readAllBytes(), environment).typeAnnotations();
      } catch (IOException | RuntimeException notHere) {
        // Compilers differ in what they throw for a location that they do not have.
      }
    }
    return Map.of();
  }

  /** Names a member as {@link ClassFile#typeAnnotations} does. */
  private String keyOf(Element element) {
    if (element.getEnclosingElement() instanceof ExecutableElement method) {
      return keyOf(method) + method.getParameters().indexOf(element);
    } else if (element instanceof ExecutableElement method) {
      return method.getParameters().stream()
          .map(parameter -> descriptor(environment.getTypeUtils().erasure(parameter.asType())))
          .collect(Collectors.joining("", method.getSimpleName() + "(", ")"));
    }
    return element.getSimpleName().toString();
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

  private String internalName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString().replace('.', '/');
  }
}

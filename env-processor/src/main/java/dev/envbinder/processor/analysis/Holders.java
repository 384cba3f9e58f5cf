package dev.envbinder.processor.analysis;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.envbinder.processor.analysis.ConstraintReader.Use;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.Checks.Slot;
import dev.envbinder.processor.model.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Plans the class that shows Hibernate Validator a property's content under its constraints. */
record Holders(Mirrors mirrors, TypeMirror content) {

  /** Returns where the constraint can stand and be seen, or null if there is no such place. */
  static Slot.@Nullable Kind placeOf(Use use) {
    Annotated target = Annotated.find(use.constraint().type(), "java.lang.annotation.Target");
    List<String> targets = target == null ? List.of("FIELD") : target.list("value", String.class);
    if (!use.path().isEmpty() || targets.contains("FIELD")) {
      return Slot.Kind.FIELD;
    } else if (targets.contains("METHOD")) {
      return Slot.Kind.GETTER;
    }
    return targets.contains("TYPE_USE") ? Slot.Kind.TYPE_ARGUMENT : null;
  }

  Checks.Holder of(List<Use> uses, List<Checks.Compiled> plainChecks) {
    List<Slot> slots = new ArrayList<>();
    for (Slot.Kind kind : Slot.Kind.values()) {
      List<Use> left = new ArrayList<>(uses);
      left.removeIf(use -> placeOf(use) != kind);
      while (!left.isEmpty()) {
        List<Use> together = new ArrayList<>();
        for (Use use : left) {
          if (together.stream().noneMatch(other -> clash(use, other))) {
            together.add(use);
          }
        }
        left.removeAll(together);
        slots.add(slot(kind, together));
      }
    }
    List<String> names =
        uses.stream()
            .map(
                use -> (use.path().isEmpty() ? "@" : "each item @") + use.constraint().simpleName())
            .toList();
    return new Checks.Holder(annotated(content, List.of(), List.of()), slots, names, plainChecks);
  }

  private static boolean clash(Use one, Use other) {
    return one.path().equals(other.path())
        && one.constraint().name().equals(other.constraint().name())
        && Annotated.find(one.constraint().type(), "java.lang.annotation.Repeatable") == null;
  }

  private Slot slot(Slot.Kind kind, List<Use> uses) {
    TypeName type = annotated(content, List.of(), uses);
    List<AnnotationSpec> annotations = at(List.of(), uses);
    if (kind != Slot.Kind.TYPE_ARGUMENT) {
      return new Slot(kind, type, annotations);
    }
    TypeName optional =
        ParameterizedTypeName.get(ClassName.get(Optional.class), type.annotated(annotations));
    return new Slot(kind, optional, List.of());
  }

  private TypeName annotated(TypeMirror written, List<Integer> path, List<Use> uses) {
    TypeElement element = Mirrors.elementOf(written);
    List<TypeMirror> arguments = Mirrors.arguments(written);
    if (element == null || arguments.isEmpty()) {
      return TypeName.get(written);
    }
    TypeName[] names = new TypeName[arguments.size()];
    boolean wrapper = mirrors.wrappedContent(written) != null;
    for (int i = 0; i < names.length; i++) {
      List<Integer> inner = wrapper ? path : TypeAnnotations.append(path, i);
      names[i] = annotated(arguments.get(i), inner, uses);
      if (mirrors.wrappedContent(arguments.get(i)) == null
          || Mirrors.arguments(arguments.get(i)).isEmpty()) {
        names[i] = names[i].annotated(at(inner, uses));
      }
    }
    return ParameterizedTypeName.get(ClassName.get(element), names);
  }

  private static List<AnnotationSpec> at(List<Integer> path, List<Use> uses) {
    return uses.stream()
        .filter(use -> use.path().equals(path))
        .map(use -> copy(use.constraint()))
        .toList();
  }

  private static AnnotationSpec copy(Annotated annotation) {
    AnnotationSpec.Builder copy = AnnotationSpec.builder(ClassName.get(annotation.type()));
    annotation.attributes().forEach((name, value) -> copy.addMember(name, literal(value)));
    return copy.build();
  }

  private static CodeBlock literal(Object value) {
    if (value instanceof List<?> items) {
      return CodeBlock.of(
          "{$L}", items.stream().map(Holders::literal).collect(CodeBlock.joining(", ")));
    } else if (value instanceof Annotated nested) {
      return CodeBlock.of("$L", copy(nested));
    } else if (value instanceof VariableElement constant) {
      return CodeBlock.of("$T.$L", Mirrors.ownerOf(constant), constant.getSimpleName().toString());
    } else if (value instanceof TypeMirror type) {
      TypeElement element = Mirrors.elementOf(type);
      return CodeBlock.of("$T.class", element == null ? type : ClassName.get(element));
    } else if (value instanceof Character c) {
      boolean plain = c >= ' ' && c <= '~' && c != '\'' && c != '\\';
      return plain ? CodeBlock.of("'$L'", c) : CodeBlock.of("(char) $L", (int) c);
    } else if (value instanceof Number number) {
      return number(number);
    }
    return value instanceof String text ? Literals.string(text) : CodeBlock.of("$L", value);
  }

  private static CodeBlock number(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      String name =
          Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
      return CodeBlock.of("$T.$L", number.getClass(), name);
    }
    String suffix = number instanceof Long ? "L" : number instanceof Float ? "f" : "";
    return CodeBlock.of("$L", number + suffix);
  }
}

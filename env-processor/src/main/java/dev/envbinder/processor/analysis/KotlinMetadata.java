package dev.envbinder.processor.analysis;

import dev.envbinder.processor.analysis.KotlinClass.Kind;
import dev.envbinder.processor.analysis.KotlinClass.Member;
import dev.envbinder.processor.analysis.TypeAnnotations.Found;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import kotlin.metadata.Attributes;
import kotlin.metadata.ClassKind;
import kotlin.metadata.KmAnnotation;
import kotlin.metadata.KmAnnotationArgument;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.Modality;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;

/** Reads {@code kotlin.Metadata}. It is the only class that touches Kotlin's library. */
final class KotlinMetadata {
  private KotlinMetadata() {}

  /**
   * Returns null for the class of a file or of a lambda.
   *
   * @throws IllegalArgumentException if the metadata is malformed or too old
   */
  static @Nullable KotlinClass read(Annotated metadata) {
    // A strict reading would refuse what a later Kotlin writes, though all we need is still there.
    KotlinClassMetadata read =
        KotlinClassMetadata.readLenient(
            JvmMetadataUtil.Metadata(
                metadata.get("k", Integer.class),
                metadata.list("mv", Integer.class).stream().mapToInt(part -> part).toArray(),
                metadata.list("d1", String.class).toArray(String[]::new),
                metadata.list("d2", String.class).toArray(String[]::new),
                metadata.get("xs", String.class),
                metadata.get("pn", String.class),
                metadata.get("xi", Integer.class)));
    if (!(read instanceof KotlinClassMetadata.Class found)) {
      return null;
    }
    KmClass type = found.getKmClass();
    KmConstructor primary =
        type.getConstructors().stream()
            .filter(constructor -> !Attributes.isSecondary(constructor))
            .findFirst()
            .orElse(null);
    JvmMethodSignature signature = primary == null ? null : JvmExtensionsKt.getSignature(primary);
    return new KotlinClass(
        kindOf(type),
        type.getSealedSubclasses().stream().map(KotlinMetadata::canonical).toList(),
        signature == null ? null : signature.getDescriptor(),
        primary == null
            ? List.of()
            : primary.getValueParameters().stream().map(KotlinMetadata::parameter).toList(),
        type.getProperties().stream()
            .filter(property -> property.getReceiverParameterType() == null)
            .map(KotlinMetadata::property)
            .toList(),
        null);
  }

  private static Kind kindOf(KmClass type) {
    if (Attributes.getModality(type) == Modality.SEALED) {
      return Kind.SEALED;
    } else if (Attributes.isValue(type)) {
      return Kind.VALUE;
    }
    ClassKind kind = Attributes.getKind(type);
    return kind == ClassKind.CLASS
        ? Kind.CLASS
        : kind == ClassKind.OBJECT ? Kind.OBJECT : Kind.OTHER;
  }

  private static Member parameter(KmValueParameter parameter) {
    boolean hasDefault = Attributes.getDeclaresDefaultValue(parameter);
    return member(parameter.getName(), parameter.getType(), hasDefault, false, false);
  }

  private static Member property(KmProperty property) {
    return member(
        property.getName(),
        property.getReturnType(),
        false,
        Attributes.isLateinit(property),
        JvmExtensionsKt.getFieldSignature(property) != null);
  }

  private static Member member(
      String name, KmType type, boolean hasDefault, boolean isLateinit, boolean hasField) {
    return new Member(
        name,
        Attributes.isNullable(type),
        hasDefault,
        isLateinit,
        hasField,
        classesIn(type).toList(),
        elements -> annotationsIn(type, List.of(), elements));
  }

  private static Stream<String> classesIn(KmType type) {
    String own =
        type.getClassifier() instanceof KmClassifier.Class named ? canonical(named.getName()) : "";
    return Stream.concat(
        Stream.of(own),
        type.getArguments().stream()
            .map(argument -> argument.getType())
            .filter(Objects::nonNull)
            .flatMap(KotlinMetadata::classesIn));
  }

  private static List<Found> annotationsIn(KmType type, List<Integer> path, Elements elements) {
    List<Found> found = new ArrayList<>();
    for (KmAnnotation each : JvmExtensionsKt.getAnnotations(type)) {
      found.add(new Found(path, canonical(each.getClassName()), annotation(each, elements)));
    }
    for (int i = 0; i < type.getArguments().size(); i++) {
      KmType argument = type.getArguments().get(i).getType();
      if (argument != null) {
        found.addAll(annotationsIn(argument, TypeAnnotations.append(path, i), elements));
      }
    }
    return found;
  }

  private static @Nullable Annotated annotation(KmAnnotation annotation, Elements elements) {
    TypeElement type = elements.getTypeElement(canonical(annotation.getClassName()));
    Map<String, Object> attributes = new TreeMap<>();
    annotation
        .getArguments()
        .forEach((name, value) -> attributes.put(name, value(value, elements)));
    return type == null ? null : new Annotated(type, attributes);
  }

  private static Object value(KmAnnotationArgument argument, Elements elements) {
    Object value = null;
    if (argument instanceof KmAnnotationArgument.LiteralValue<?> literal) {
      value = literal.getValue();
    } else if (argument instanceof KmAnnotationArgument.ArrayValue array) {
      value = array.getElements().stream().map(item -> value(item, elements)).toList();
    } else if (argument instanceof KmAnnotationArgument.AnnotationValue nested) {
      value = annotation(nested.getAnnotation(), elements);
    } else if (argument instanceof KmAnnotationArgument.EnumValue constant) {
      TypeElement type = elements.getTypeElement(canonical(constant.getEnumClassName()));
      value = type == null ? null : Mirrors.fieldNamed(type, constant.getEnumEntryName());
    } else if (argument instanceof KmAnnotationArgument.KClassValue literal) {
      TypeElement type = elements.getTypeElement(canonical(literal.getClassName()));
      value = type == null ? null : type.asType();
    }
    return value == null ? Annotated.UNRESOLVED : value;
  }

  private static String canonical(String name) {
    return name.replace('/', '.');
  }
}

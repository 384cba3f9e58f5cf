package dev.envbinder.processor.analysis;

import dev.envbinder.processor.analysis.TypeAnnotations.Found;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads type annotations from a class file, as sections 4.1 and 4.7.20 of the JVMS lay it out. */
final class ClassFile {
  private static final int FIELD = 0x13;
  private static final int RESULT = 0x14;
  private static final int PARAMETER = 0x16;
  private static final int INTO_ARRAY = 0;
  private static final int INTO_ARGUMENT = 3;

  /** The lengths of the other targets that a method's annotation can have. */
  private static final Map<Integer, Integer> TARGET_LENGTHS = Map.of(0x01, 1, 0x12, 2, 0x17, 2);

  private static final List<TypeKind> PRIMITIVES =
      List.of(
          TypeKind.BOOLEAN,
          TypeKind.BYTE,
          TypeKind.CHAR,
          TypeKind.SHORT,
          TypeKind.INT,
          TypeKind.LONG,
          TypeKind.FLOAT,
          TypeKind.DOUBLE);

  private final DataInputStream in;
  private final ProcessingEnvironment environment;
  private final Map<Integer, Object> constants = new HashMap<>();
  private final Map<String, List<Found>> found = new LinkedHashMap<>();

  ClassFile(byte[] bytes, ProcessingEnvironment environment) {
    this.in = new DataInputStream(new ByteArrayInputStream(bytes));
    this.environment = environment;
  }

  /**
   * Returns the annotations by place: {@code port} for a field, {@code getPort()} for a result, and
   * {@code setPort(I)0} for a first parameter. Every field has an entry, in declaration order.
   */
  Map<String, List<Found>> typeAnnotations() throws IOException {
    in.skipNBytes(8);
    readConstants();
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    readFieldsOrMethods();
    readFieldsOrMethods();
    return found;
  }

  private void readConstants() throws IOException {
    int count = in.readUnsignedShort();
    for (int i = 1; i < count; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> constants.put(i, in.readUTF());
        case 3 -> constants.put(i, in.readInt());
        case 4 -> constants.put(i, in.readFloat());
        case 5 -> constants.put(i++, in.readLong());
        case 6 -> constants.put(i++, in.readDouble());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        default -> in.skipNBytes(4);
      }
    }
  }

  private void readFieldsOrMethods() throws IOException {
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2);
      String name = text();
      String descriptor = text();
      String key = name + descriptor.substring(0, descriptor.indexOf(')') + 1);
      found.putIfAbsent(key, new ArrayList<>());
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean wanted = text().matches("Runtime(Visible|Invisible)TypeAnnotations");
        int length = in.readInt();
        if (wanted) {
          readTypeAnnotations(key);
        } else {
          in.skipNBytes(length);
        }
      }
    }
  }

  private void readTypeAnnotations(String member) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      int target = in.readUnsignedByte();
      String key = target == PARAMETER ? member + in.readUnsignedByte() : member;
      in.skipNBytes(TARGET_LENGTHS.getOrDefault(target, 0));
      List<Integer> path = new ArrayList<>();
      for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
        int kind = in.readUnsignedByte();
        int index = in.readUnsignedByte();
        if (kind == INTO_ARRAY || kind == INTO_ARGUMENT) {
          path.add(index);
        }
      }
      String descriptor = text();
      Annotated annotation = annotation(descriptor);
      if (target == FIELD || target == RESULT || target == PARAMETER) {
        found
            .computeIfAbsent(key, unused -> new ArrayList<>())
            .add(new Found(path, className(descriptor), annotation));
      }
    }
  }

  private @Nullable Annotated annotation(String descriptor) throws IOException {
    Map<String, Object> attributes = new TreeMap<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      attributes.put(text(), value());
    }
    TypeElement type = element(descriptor);
    return type == null ? null : new Annotated(type, attributes);
  }

  private Object value() throws IOException {
    Object value =
        switch (in.readUnsignedByte()) {
          case 'Z' -> (int) constant() != 0;
          case 'B' -> (Object) (byte) (int) constant();
          case 'C' -> (Object) (char) (int) constant();
          case 'S' -> (Object) (short) (int) constant();
          case 'e' -> enumConstant(element(text()), text());
          case 'c' -> type(text());
          case '@' -> annotation(text());
          case '[' -> array();
          default -> constant();
        };
    return value == null ? Annotated.UNRESOLVED : value;
  }

  private List<Object> array() throws IOException {
    List<Object> items = new ArrayList<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      items.add(value());
    }
    return items;
  }

  private static @Nullable Element enumConstant(@Nullable TypeElement type, String name) {
    return type == null ? null : Mirrors.fieldNamed(type, name);
  }

  private @Nullable TypeMirror type(String descriptor) {
    Types types = environment.getTypeUtils();
    if (descriptor.startsWith("[")) {
      TypeMirror component = type(descriptor.substring(1));
      return component == null ? null : types.getArrayType(component);
    } else if (descriptor.startsWith("L")) {
      TypeElement element = element(descriptor);
      return element == null ? null : types.erasure(element.asType());
    }
    int primitive = "ZBCSIJFD".indexOf(descriptor);
    return primitive < 0
        ? types.getNoType(TypeKind.VOID)
        : types.getPrimitiveType(PRIMITIVES.get(primitive));
  }

  private @Nullable TypeElement element(String descriptor) {
    String name = className(descriptor);
    TypeElement nested = environment.getElementUtils().getTypeElement(name.replace('$', '.'));
    return nested == null ? environment.getElementUtils().getTypeElement(name) : nested;
  }

  private static String className(String descriptor) {
    return descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
  }

  private String text() throws IOException {
    return (String) constant();
  }

  private Object constant() throws IOException {
    Object constant = constants.get(in.readUnsignedShort());
    if (constant == null) {
      throw new IOException("not a class file");
    }
    return constant;
  }
}

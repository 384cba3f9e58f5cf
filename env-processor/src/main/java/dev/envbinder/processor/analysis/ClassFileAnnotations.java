package dev.envbinder.processor.analysis;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * Finds the annotations on a field's type arguments in a class file. Before JDK 22, javac hides
 * them from processors, so {@code List<@NotBlank String>} from a jar would go unchecked. The layout
 * is that of the JVM specification, sections 4.1 and 4.7.20.
 */
record ClassFileAnnotations(ProcessingEnvironment environment) {

  /** Returns the annotations' qualified names; none if the class file cannot be found. */
  List<String> onTypeArguments(TypeElement owner, String field) {
    Elements elements = environment.getElementUtils();
    String path = elements.getBinaryName(owner).toString().replace('.', '/') + ".class";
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
        return read(new DataInputStream(new ByteArrayInputStream(in.readAllBytes())), field);
      } catch (IOException | RuntimeException notHere) {
        // Compilers differ in what they throw for a location that they do not have.
      }
    }
    return List.of();
  }

  private static List<String> read(DataInputStream in, String wanted) throws IOException {
    in.skipNBytes(8);
    String[] texts = readConstants(in);
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    List<String> found = new ArrayList<>();
    for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
      in.skipNBytes(2);
      boolean isWanted = wanted.equals(texts[in.readUnsignedShort()]);
      in.skipNBytes(2);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        String attribute = texts[in.readUnsignedShort()];
        int length = in.readInt();
        if (isWanted && "RuntimeVisibleTypeAnnotations".equals(attribute)) {
          readTypeAnnotations(in, texts, found);
        } else {
          in.skipNBytes(length);
        }
      }
    }
    return found;
  }

  private static String[] readConstants(DataInputStream in) throws IOException {
    String[] texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[i] = in.readUTF();
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++;
        }
        default -> in.skipNBytes(4);
      }
    }
    return texts;
  }

  private static void readTypeAnnotations(DataInputStream in, String[] texts, List<String> found)
      throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      in.skipNBytes(1);
      boolean onArgument = false;
      for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
        onArgument |= in.readUnsignedShort() >> 8 == 3;
      }
      String descriptor = texts[in.readUnsignedShort()];
      skipAttributes(in);
      if (onArgument) {
        found.add(descriptor.substring(1, descriptor.length() - 1).replaceAll("[/$]", "."));
      }
    }
  }

  private static void skipAttributes(DataInputStream in) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      in.skipNBytes(2);
      skipValue(in);
    }
  }

  private static void skipValue(DataInputStream in) throws IOException {
    int tag = in.readUnsignedByte();
    int operand = in.readUnsignedShort();
    if (tag == 'e') {
      in.skipNBytes(2);
    } else if (tag == '@') {
      skipAttributes(in);
    }
    for (int i = 0; tag == '[' && i < operand; i++) {
      skipValue(in);
    }
  }
}

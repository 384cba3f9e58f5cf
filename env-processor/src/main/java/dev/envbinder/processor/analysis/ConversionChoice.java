package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.envbinder.As;
import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.processor.model.Literals;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the conversion of one setting from its type and its attributes, all of which must fit.
 */
final class ConversionChoice {
  private static final Map<String, String> COLLECTIONS =
      Map.of("java.util.List", "list", "java.util.Collection", "list", "java.util.Set", "set");

  private final Mirrors mirrors;
  private final UserConverters userConverters;
  private final Property property;
  private final Diagnostics diagnostics;
  private final Set<String> used = new HashSet<>();
  private final As as;
  private final @Nullable TypeElement ownConverter;
  private @Nullable TypeMirror ownConverterType;
  private @Nullable TypeMirror unsupported;

  /** The enum that the value, or each item, is a constant of. */
  @Nullable TypeName choices;

  /** Whether a {@code Secret} comes from a converter that need not say that it reads one. */
  boolean hidesSecret;

  ConversionChoice(Mirrors mirrors, Property property, Diagnostics diagnostics) {
    this.mirrors = mirrors;
    this.userConverters = new UserConverters(mirrors);
    this.property = property;
    this.diagnostics = diagnostics;
    this.as = As.valueOf(Objects.requireNonNullElse(attribute("as", String.class), "AUTO"));
    TypeMirror converter = attribute("converter", TypeMirror.class);
    boolean given =
        converter != null && !Mirrors.nameOf(converter).equals(Converter.class.getName());
    this.ownConverter = converter != null && given ? Mirrors.elementOf(converter) : null;
  }

  /** Returns null after reporting why there is none. */
  @Nullable Conversion choose(TypeMirror type) {
    if (ownConverter != null) {
      ownConverterType = userConverters.typeConvertedBy(ownConverter);
      if (ownConverterType == null) {
        diagnostics.error(property.field(), Message.BAD_CONVERTER, ownConverter.getSimpleName());
        return null;
      }
    }
    Conversion conversion;
    try {
      conversion = whole(type, true);
    } catch (IllegalArgumentException e) {
      diagnostics.error(property.field(), Message.BAD_ATTRIBUTE, e);
      return null;
    }
    for (String attribute : List.of("converter", "as", "unit", "pattern", "separator")) {
      boolean blameless = conversion == null && !List.of("converter", "as").contains(attribute);
      if (!blameless && !used.contains(attribute) && written(attribute) != null) {
        String given = attribute + " = " + written(attribute);
        diagnostics.error(property.field(), Message.MISFIT_ATTRIBUTE, given, Mirrors.display(type));
        return null;
      }
    }
    if (conversion == null) {
      String shown = Mirrors.display(unsupported == null ? type : unsupported);
      diagnostics.error(property.field(), Message.UNSUPPORTED_TYPE, shown);
    }
    return conversion;
  }

  /** Returns what the type alone implies, or null, with nothing reported, if there is none. */
  @Nullable Conversion find(TypeMirror type) {
    return whole(type, true);
  }

  /** Whether the library reads the text, or each item, as the path of a file. */
  boolean isPath(TypeMirror type) {
    return isFileContents()
        || (ownConverter == null
            && as != As.JSON
            && Mirrors.parts(type).stream().map(Mirrors::nameOf).anyMatch(BuiltInTypes::isPath));
  }

  boolean isFileContents() {
    return as == As.FILE_CONTENTS;
  }

  /** Returns what the documentation calls the type. */
  String typeName(TypeMirror type) {
    TypeMirror revealed =
        Objects.requireNonNullElse(Mirrors.argumentOf(type, Mirrors.SECRET), type);
    String name = Mirrors.display(revealed);
    name =
        switch (name) {
          case "Integer" -> "int";
          case "Character" -> "char";
          case "Boolean", "Byte", "Short", "Long", "Float", "Double" ->
              name.toLowerCase(Locale.ROOT);
          default -> name;
        };
    String manner = as.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    if (as == As.PORT && name.equals("int")) {
      return manner;
    } else if (as != As.AUTO) {
      return name + " (" + manner + ")";
    } else if (ownConverter != null) {
      return name + " (" + ownConverter.getSimpleName() + ")";
    } else if (used.contains("unit")) {
      return name + " (a bare number is " + unit().toString().toLowerCase(Locale.ROOT) + ")";
    }
    return used.contains("pattern") ? name + " (" + attribute("pattern", String.class) + ")" : name;
  }

  /** Only the outermost collection takes the separator, so that an inner one keeps the comma. */
  private @Nullable Conversion whole(TypeMirror type, boolean outermost) {
    TypeMirror revealed = Mirrors.argumentOf(type, Mirrors.SECRET);
    if (isOwnConverters(type) || (as == As.JSON && revealed == null) || isBytes(type)) {
      hidesSecret |=
          Mirrors.parts(type).stream().map(Mirrors::nameOf).anyMatch(Mirrors.SECRET::equals);
      return single(type);
    } else if (revealed != null) {
      return wrap("secret", whole(revealed, outermost));
    }
    String separator = outermost ? attribute("separator", String.class) : null;
    List<TypeMirror> arguments = Mirrors.arguments(type);
    String factory = COLLECTIONS.get(Mirrors.nameOf(type));
    if (type instanceof ArrayType array) {
      return array(array, separator);
    } else if (Mirrors.nameOf(type).equals("java.util.EnumSet") && arguments.size() == 1) {
      return enumSet(arguments.get(0), separator);
    } else if (factory != null && arguments.size() == 1) {
      return collection(factory, separator, whole(arguments.get(0), false));
    } else if (Mirrors.nameOf(type).equals("java.util.Map") && arguments.size() == 2) {
      return collection("map", separator, plain(arguments.get(0)), whole(arguments.get(1), false));
    }
    return single(type);
  }

  private @Nullable Conversion array(ArrayType type, @Nullable String separator) {
    return ofUsersClass("array", type, whole(type.getComponentType(), false), "list", separator);
  }

  private @Nullable Conversion enumSet(TypeMirror item, @Nullable String separator) {
    Conversion constant = Mirrors.enumOf(item) == null ? null : whole(item, false);
    return ofUsersClass("enumSet", item, constant, "set", separator);
  }

  /** The class cannot be loaded yet, so another collection of the same items checks a default. */
  private @Nullable Conversion ofUsersClass(
      String factory,
      TypeMirror type,
      @Nullable Conversion item,
      String standIn,
      @Nullable String separator) {
    Conversion checker = collection(standIn, separator, item);
    if (item == null || checker == null) {
      return null;
    }
    CodeBlock code =
        CodeBlock.of(
            "$T.$L($T.class, $L, $L)",
            Converters.class,
            factory,
            TypeName.get(mirrors.types.erasure(type)),
            item.code(),
            Literals.string(Objects.requireNonNullElse(separator, ",")));
    return new Conversion(code, checker.converter());
  }

  private @Nullable Conversion collection(
      String factory, @Nullable String separator, @Nullable Conversion... parts) {
    List<Object> arguments = new ArrayList<>();
    for (Conversion part : parts) {
      if (part == null) {
        return null;
      }
      arguments.add(part);
    }
    if (separator != null) {
      arguments.add(separator);
      used.add("separator");
    }
    return Conversion.of(factory, arguments.toArray());
  }

  /** Converts one value as the attributes say. */
  private @Nullable Conversion single(TypeMirror type) {
    String name = builtInName(type);
    if (as == As.AUTO) {
      return content(type, name);
    }
    Conversion conversion = as == As.JSON ? userConverters.json(type) : BuiltInTypes.of(name, as);
    if (conversion == null && as == As.FILE_CONTENTS) {
      Conversion content = wrap("fileContents", content(type, name));
      conversion = content == null ? null : content.onlyAtBoot();
      choices = null;
    }
    if (conversion != null || as == As.FILE_CONTENTS) {
      used.add("as");
    }
    return conversion;
  }

  private @Nullable Conversion content(TypeMirror type, String name) {
    Class<?> temporal = BuiltInTypes.temporal(name);
    String pattern = attribute("pattern", String.class);
    if (ownConverter != null && isOwnConverters(type)) {
      used.add("converter");
      return new Conversion(CodeBlock.of("new $T()", ownConverter), null);
    } else if (name.equals("java.time.Duration") && written("unit") != null) {
      used.add("unit");
      return Conversion.of("duration", unit());
    } else if (temporal != null && pattern != null && !pattern.isEmpty()) {
      used.add("pattern");
      return Conversion.of("temporal", temporal, pattern);
    }
    TypeElement constants = Mirrors.enumOf(type);
    if (constants != null) {
      choices = ClassName.get(constants);
    }
    return plain(type);
  }

  /** Converts one value as its type alone implies. */
  private @Nullable Conversion plain(TypeMirror type) {
    String name = builtInName(type);
    Conversion conversion = BuiltInTypes.of(name, As.AUTO);
    Class<?> temporal = BuiltInTypes.temporal(name);
    TypeElement element = Mirrors.elementOf(type);
    if (temporal != null) {
      conversion = Conversion.of("temporal", temporal);
    } else if (conversion == null && element != null) {
      conversion =
          element.getKind() == ElementKind.ENUM
              ? enumeration(element)
              : userConverters.throughFactory(element);
    }
    unsupported = conversion == null ? type : unsupported;
    return conversion;
  }

  /** The enum cannot be loaded yet, so its constants' names stand in for them. */
  private static Conversion enumeration(TypeElement type) {
    Map<String, String> names = new LinkedHashMap<>();
    type.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(constant -> constant.getSimpleName().toString())
        .forEach(name -> names.put(name, name));
    CodeBlock code = CodeBlock.of("$T.enumeration($T.values())", Converters.class, type);
    return new Conversion(code, Converters.choice(names));
  }

  private static @Nullable Conversion wrap(String factory, @Nullable Conversion inner) {
    return inner == null ? null : Conversion.of(factory, inner);
  }

  private boolean isOwnConverters(TypeMirror type) {
    return ownConverterType != null
        && mirrors.types.isAssignable(ownConverterType, mirrors.boxed(type));
  }

  /** Names the type as {@link BuiltInTypes} does. */
  private String builtInName(TypeMirror type) {
    return isBytes(type) ? BuiltInTypes.BYTES : Mirrors.nameOf(mirrors.boxed(type));
  }

  private static boolean isBytes(TypeMirror type) {
    return type instanceof ArrayType array && array.getComponentType().getKind() == TypeKind.BYTE;
  }

  private ChronoUnit unit() {
    return ChronoUnit.valueOf(
        Objects.requireNonNullElse(attribute("unit", String.class), "FOREVER"));
  }

  /** Returns an attribute as the user wrote it, or null if it says no more than its default. */
  private @Nullable String written(String attribute) {
    return switch (attribute) {
      case "converter" -> ownConverter == null ? null : ownConverter.getSimpleName() + ".class";
      case "as" -> as == As.AUTO ? null : "As." + as;
      case "unit" -> unit() == ChronoUnit.FOREVER ? null : "ChronoUnit." + unit().name();
      default -> {
        String text = attribute(attribute, String.class);
        yield text == null || text.equals(attribute.equals("pattern") ? "" : ",")
            ? null
            : '"' + text + '"';
      }
    };
  }

  private <V> @Nullable V attribute(String name, Class<V> type) {
    return property.env() == null ? null : property.env().get(name, type);
  }
}

package dev.envbinder.processor.analysis;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.Declaration.Group.Kind;
import dev.envbinder.processor.model.WhenMissing;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a member that bears {@code @EnvGroup}. */
record GroupReader(Mirrors mirrors, Diagnostics diagnostics, Property property, Annotated group) {

  /** Reads the type that a group nests, or returns null after reporting why it cannot. */
  interface Nester {
    ConfigModel.@Nullable Nested read(TypeElement type);
  }

  /** Returns null after reporting why the member cannot be a group. */
  @Nullable Declaration read(WhenMissing whenMissing, Nester nester) {
    String prefix = group.get("value", String.class, Names.upperSnake(property.name()) + "_");
    if (!prefix.isEmpty() && !Names.isValid(prefix)) {
      diagnostics.error(property.field(), Message.BAD_NAME, prefix, "prefix");
    }
    List<TypeMirror> arguments = Mirrors.arguments(property.type());
    Kind kind =
        switch (Mirrors.nameOf(property.type()) + "/" + arguments.size()) {
          case Mirrors.OPTIONAL + "/1" -> Kind.OPTIONAL;
          case "java.util.List/1" -> Kind.LIST;
          case "java.util.Map/2" -> Kind.MAP;
          default -> Kind.ONE;
        };
    TypeMirror content = kind == Kind.ONE ? property.type() : arguments.get(arguments.size() - 1);
    TypeElement target = Mirrors.elementOf(content);
    TypeElement constants = kind == Kind.MAP ? Mirrors.enumOf(arguments.get(0)) : null;
    TypeName keys = constants == null ? null : ClassName.get(constants);
    if (kind == Kind.MAP && keys == null && !mirrors.isA(arguments.get(0), "java.lang.String")) {
      return notAGroup();
    } else if (target == null || !ConfigTypes.canBeGroup(target)) {
      return kind == Kind.MAP ? readValues(prefix, content, keys) : notAGroup();
    }
    ConfigModel.Nested nested = nester.read(target);
    if (nested == null) {
      return null;
    }
    return new Declaration.Group(
        kind == Kind.ONE && whenMissing != WhenMissing.AS_READ ? Kind.OPTIONAL : kind,
        prefix,
        nested,
        new GroupDefaults(diagnostics, property.field(), prefix, nested.model()).read(defaults()),
        enabledBy(kind == Kind.OPTIONAL || (kind == Kind.ONE && property.isNullable())),
        keys);
  }

  private @Nullable Declaration readValues(
      String prefix, TypeMirror values, @Nullable TypeName keys) {
    ConversionChoice choice = new ConversionChoice(mirrors, property, diagnostics);
    Conversion conversion = choice.find(values);
    if (conversion == null) {
      return notAGroup();
    }
    enabledBy(false);
    if (!defaults().isEmpty()) {
      diagnostics.misfit(property, "defaults");
    }
    return new Declaration.ValueGroup(prefix, choice.typeName(values), conversion.code(), keys);
  }

  private @Nullable String enabledBy(boolean fits) {
    String name = property.enabledBy();
    if (name != null && !fits) {
      diagnostics.misfit(property, "enabledBy");
    } else if (name != null && !Names.isValid(name)) {
      diagnostics.error(property.field(), Message.BAD_NAME, name, "name");
    }
    return fits ? name : null;
  }

  private List<String> defaults() {
    return group.list("defaults", String.class);
  }

  private @Nullable Declaration notAGroup() {
    diagnostics.error(property.field(), Message.NOT_A_GROUP, Mirrors.display(property.type()));
    return null;
  }
}

package dev.envbinder.processor.analysis;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.WhenMissing;
import dev.envbinder.read.Reader;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a member that one variable supplies, and checks its names and its default. */
record SettingReader(Mirrors mirrors, Diagnostics diagnostics, String prefix) {

  /** Returns null after reporting why the member cannot be a setting. */
  Declaration.@Nullable Setting read(Property property, WhenMissing whenMissing, Checks checks) {
    Annotated env = property.env();
    TypeMirror optionalContent = mirrors.optionalContent(property.type());
    TypeMirror type = Objects.requireNonNullElse(optionalContent, property.type());
    ConversionChoice choice = new ConversionChoice(mirrors, property, diagnostics);
    Conversion conversion = choice.choose(type);
    if (conversion == null) {
      return null;
    }
    String given = text(env, "value");
    String description = text(env, "description");
    Declaration.Setting setting =
        new Declaration.Setting(
            given.isEmpty() ? Names.upperSnake(property.name()) : given,
            !given.isEmpty(),
            choice.typeName(type),
            conversion.code(),
            conversion.converter(),
            choice.isPath(type),
            env == null ? null : env.get("defaultValue", String.class),
            optionalContent != null
                || whenMissing == WhenMissing.NULL
                || whenMissing == WhenMissing.LEFT_ALONE,
            env == null ? List.of() : env.list("deprecated", String.class),
            env == null ? List.of() : env.list("fallback", String.class),
            flag(env, "allowEmpty"),
            flag(env, "secret") || choice.hidesSecret,
            choice.isFileContents(),
            description.isEmpty() ? mirrors.notes.description(property) : description,
            choice.choices);
    setting
        .names()
        .filter(name -> !Names.isValid(name))
        .forEach(name -> diagnostics.error(property.field(), Message.BAD_NAME, name, "name"));
    if (optionalContent != null && flag(env, "required")) {
      diagnostics.misfit(property, "required = true");
    }
    Converter<?> converter = conversion.converter();
    if (converter != null
        && setting.allowEmpty()
        && !Reader.parse("", "", Origin.DEFAULT, converter).isPresent()) {
      diagnostics.misfit(property, "allowEmpty = true");
    }
    if (setting.defaultText() != null) {
      new Defaults(diagnostics, property.field(), "defaultValue")
          .check(prefix, setting, checks, setting.defaultText());
    }
    return setting;
  }

  private static String text(@Nullable Annotated env, String attribute) {
    return env == null ? "" : env.get(attribute, String.class, "");
  }

  private static boolean flag(@Nullable Annotated env, String attribute) {
    return env != null && env.get(attribute, Boolean.class, false);
  }
}

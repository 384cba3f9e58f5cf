package dev.envbinder.processor.analysis;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.core.internal.text.Names;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.read.Reader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a member that one variable supplies, and checks its names and its default. */
record SettingReader(Mirrors mirrors, Diagnostics diagnostics) {

  /** Returns null after reporting why the member cannot be a setting. */
  Declaration.@Nullable Setting read(Property property, Checks checks) {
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
            env == null ? null : env.get("defaultValue", String.class),
            optionalContent != null || property.mayStayUnset(),
            env == null ? List.of() : env.list("deprecated", String.class),
            env == null ? List.of() : env.list("fallback", String.class),
            flag(env, "allowEmpty"),
            flag(env, "secret") || choice.hidesSecret,
            choice.isFileContents(),
            description.isEmpty() ? Descriptions.of(property, mirrors.elements) : description,
            choice.choices);
    Stream.of(List.of(setting.name()), setting.deprecated(), setting.fallback())
        .flatMap(List::stream)
        .filter(name -> !Names.isValid(name))
        .forEach(name -> diagnostics.error(property.field(), Message.BAD_NAME, name, "name"));
    if (optionalContent != null && flag(env, "required")) {
      misfit(property, "required = true");
    }
    Converter<?> converter = conversion.converter();
    if (converter != null) {
      checkWith(converter, property, setting, checks);
    }
    return setting;
  }

  private void checkWith(
      Converter<?> converter, Property property, Declaration.Setting setting, Checks checks) {
    if (setting.allowEmpty() && !Reader.parse("", "", Origin.DEFAULT, converter).isPresent()) {
      misfit(property, "allowEmpty = true");
    }
    String text = setting.defaultText();
    if (text == null) {
      return;
    }
    // Build logs are public too.
    boolean secret =
        setting.secret() || converter.isSecret() || Masking.looksSecret(setting.name());
    Reader<?> reader = Reader.parse(setting.name(), text, Origin.DEFAULT, converter);
    if (!reader.isPresent()) {
      String complaint = (secret ? reader.secret() : reader).problems().get(0).message();
      diagnostics.error(property.field(), Message.BAD_DEFAULT, complaint);
      return;
    }
    Object value = reader.get() instanceof Secret<?> wrapped ? wrapped.reveal() : reader.get();
    for (Checks.Compiled check : checks.compiled()) {
      for (String complaint : check.constraint().violations(value)) {
        String shown = '"' + Masking.show(text, secret) + "\" ";
        diagnostics.error(property.field(), Message.BAD_DEFAULT, shown + complaint);
      }
    }
  }

  private void misfit(Property property, String attribute) {
    diagnostics.error(
        property.field(), Message.MISFIT_ATTRIBUTE, attribute, Mirrors.display(property.type()));
  }

  private static String text(@Nullable Annotated env, String attribute) {
    return env == null ? "" : env.get(attribute, String.class, "");
  }

  private static boolean flag(@Nullable Annotated env, String attribute) {
    return env != null && env.get(attribute, Boolean.class, false);
  }
}

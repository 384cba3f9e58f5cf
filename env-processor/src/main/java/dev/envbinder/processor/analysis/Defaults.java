package dev.envbinder.processor.analysis;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.read.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/** Checks the text of a default, on a setting or for one use of a group, as a bind will read it. */
record Defaults(Diagnostics diagnostics, Element place, String attribute) {
  /** Windows has folders such as $Recycle.Bin, so a name with no braces must be in upper case. */
  private static final Pattern REFERENCE =
      Pattern.compile("\\$\\{[A-Za-z_][^}]*}|^\\$[A-Z_][A-Z0-9_]*(/|$)");

  /** The prefix is as much of the setting's as is known here. */
  void check(String prefix, Declaration.Setting setting, Checks checks, String text) {
    if (setting.isPath() && REFERENCE.matcher(text).find()) {
      diagnostics.warning(place, Message.LITERAL_DEFAULT, attribute);
    }
    Converter<?> converter = setting.checker();
    if (converter == null) {
      return;
    }
    Reader<?> reader = Reader.parse(prefix + setting.name(), text, Origin.DEFAULT, converter);
    Object value = reader.isPresent() ? reader.get() : null;
    List<String> names = setting.names().map(name -> prefix + name).toList();
    // Build logs are public too.
    boolean secret =
        setting.secret()
            || converter.isSecret()
            || Secrecy.isSecretByName(names, text, Converted.of(converter, value));
    if (value == null) {
      reportProblem(secret ? reader.secret() : reader);
      return;
    }
    Object content = value instanceof Secret<?> wrapped ? wrapped.reveal() : value;
    for (Checks.Compiled check : checks.compiled()) {
      for (String complaint : check.constraint().violations(content)) {
        String shown = '"' + Masking.show(text, secret) + "\" ";
        diagnostics.error(place, Message.BAD_DEFAULT, shown + complaint, attribute);
      }
    }
  }

  /** Checks that the text names one of a sealed type's variants. */
  void checkSelector(String name, List<ConfigModel.Variant> variants, String text) {
    Map<String, String> choices = new LinkedHashMap<>();
    variants.forEach(variant -> choices.put(variant.name(), variant.name()));
    Reader<?> reader = Reader.parse(name, text, Origin.DEFAULT, Converters.choice(choices));
    if (!reader.isPresent()) {
      reportProblem(reader);
    }
  }

  private void reportProblem(Reader<?> reader) {
    diagnostics.error(place, Message.BAD_DEFAULT, reader.problems().get(0).message(), attribute);
  }
}

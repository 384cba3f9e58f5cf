package dev.envbinder.processor.analysis;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.read.Reader;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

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
    // Build logs are public too.
    boolean secret =
        setting.secret()
            || converter.isSecret()
            || setting.names().anyMatch(name -> Masking.looksSecret(prefix + name));
    Object value = parse(prefix + setting.name(), converter, text, secret);
    if (value == null) {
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

  /** Returns null after reporting why the text does not convert. */
  @Nullable Object parse(String name, Converter<?> converter, String text, boolean secret) {
    Reader<?> reader = Reader.parse(name, text, Origin.DEFAULT, converter);
    if (reader.isPresent()) {
      return reader.get();
    }
    String complaint = (secret ? reader.secret() : reader).problems().get(0).message();
    diagnostics.error(place, Message.BAD_DEFAULT, complaint, attribute);
    return null;
  }
}

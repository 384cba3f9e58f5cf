package dev.envbinder.processor.writer;

import com.palantir.javapoet.CodeBlock;
import dev.envbinder.convert.Converters;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.Literals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the expressions by which a direct method reads one setting. */
final class DirectValues {
  /** The methods of {@code Direct}, under the calls of the converters that they stand for. */
  private static final Map<CodeBlock, String> PLAIN = new HashMap<>();

  static {
    Stream.of(
            "bool",
            "integer",
            "longInteger",
            "port",
            "doubleNumber",
            "duration",
            "url",
            "uuid",
            "path")
        .forEach(name -> PLAIN.put(call(name, ""), name));
    PLAIN.put(call("string", ""), "text");
    PLAIN.put(call("list", call("string", "")), "texts");
  }

  private DirectValues() {}

  /** Returns an expression for the value, which is null if it is unset or not accepted. */
  static CodeBlock of(String prefix, Declaration.Setting setting, boolean required) {
    CodeBlock name = Literals.string(prefix + setting.name());
    CodeBlock text;
    if (setting.defaultText() != null) {
      text = CodeBlock.of("in.get($L, $L)", name, Literals.string(setting.defaultText()));
    } else {
      text = CodeBlock.of(required ? "in.get($L)" : "in.get($L, null)", name);
    }
    for (Map.Entry<CodeBlock, String> plain : PLAIN.entrySet()) {
      CodeBlock value = CodeBlock.of("in.$L($L)", plain.getValue(), text);
      if (setting.converter().equals(plain.getKey())) {
        return value;
      } else if (setting.converter().equals(call("secret", plain.getKey()))) {
        return CodeBlock.of("in.secret($L)", value);
      }
    }
    if (setting.choices() != null) {
      CodeBlock constants = CodeBlock.of("$T.values()", setting.choices());
      if (setting.converter().equals(call("enumeration", constants))) {
        return CodeBlock.of("in.constant($L, $L)", text, constants);
      }
    }
    return CodeBlock.of("in.convert($L, $L)", text, setting.converter());
  }

  /** Returns the statements that decline if the setting is given in any but the plainest way. */
  static CodeBlock expectations(String prefix, Declaration.Setting setting) {
    List<String> names = setting.names().map(name -> prefix + name).toList();
    List<String> others = new ArrayList<>(names.subList(1, names.size()));
    if (setting.secret() || Objects.requireNonNull(setting.checker()).isSecret()) {
      names.forEach(name -> others.add(name + "_FILE"));
    }
    CodeBlock.Builder code = CodeBlock.builder();
    if (!others.isEmpty()) {
      code.add("in.expectUnset($L);\n", Literals.strings(others));
    }
    if (setting.allowEmpty()) {
      code.add("in.expectNotEmpty($L);\n", Literals.strings(names));
    }
    return code.build();
  }

  private static CodeBlock call(String factory, Object argument) {
    return CodeBlock.of("$T.$L($L)", Converters.class, factory, argument);
  }
}

package dev.envbinder.processor.analysis;

import dev.envbinder.core.internal.text.Names;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.MemberModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Element;

/** Reads the {@code defaults} of one use of a group, and checks each against its setting. */
final class GroupDefaults {
  private final Diagnostics diagnostics;
  private final Element place;
  private final String prefix;

  /** What checks a text, by the name after the group's prefix. Variants may share a name. */
  private final Map<String, List<Consumer<String>>> checks = new LinkedHashMap<>();

  GroupDefaults(Diagnostics diagnostics, Element place, String prefix, ConfigModel target) {
    this.diagnostics = diagnostics;
    this.place = place;
    this.prefix = prefix;
    addSettings(target, "");
  }

  /** Returns the sound entries in order. No message quotes a whole entry, which may be a secret. */
  Map<String, String> read(List<String> entries) {
    Map<String, String> defaults = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      String[] parts = entries.get(i).split("=", 2);
      String name = parts[0];
      if (parts.length < 2 || !Names.isValid(name)) {
        fault("entry " + (i + 1) + " is not NAME=text. Write it so, with no blank before the =");
      } else if (!checks.containsKey(name)) {
        fault("the group has no setting " + name + ". " + advice(name));
      } else if (defaults.put(name, parts[1]) != null) {
        fault(name + " is given twice. Keep one");
      } else {
        checks.get(name).forEach(check -> check.accept(parts[1]));
      }
    }
    return defaults;
  }

  private void addSettings(ConfigModel model, String outer) {
    String inner = outer + model.prefix();
    if (!model.variants().isEmpty()) {
      String name = inner + ConfigModel.SELECTOR;
      add(name, text -> checker(name).checkSelector(name, model.variants(), text));
    }
    model.variants().forEach(variant -> addSettings(variant.target().model(), inner));
    for (MemberModel member : model.members()) {
      if (member.declaration() instanceof Declaration.Setting setting) {
        String name = inner + setting.name();
        add(name, text -> checker(name).check(prefix + inner, setting, member.checks(), text));
      } else if (member.declaration() instanceof Declaration.Group group
          && !group.kind().isRepeated()) {
        addSettings(group.target().model(), inner + group.prefix());
      }
    }
  }

  private void add(String name, Consumer<String> check) {
    checks.computeIfAbsent(name, unused -> new ArrayList<>()).add(check);
  }

  private Defaults checker(String name) {
    return new Defaults(diagnostics, place, "entry " + name + " of defaults");
  }

  private String advice(String name) {
    return checks.keySet().stream()
        .filter(known -> name.equals(prefix + known) || Spelling.isNear(known, name))
        .findFirst()
        .map(known -> "Write " + known)
        .orElse(
            checks.isEmpty() ? "Remove it" : "Use one of " + String.join(", ", checks.keySet()));
  }

  private void fault(String text) {
    diagnostics.error(place, Message.BAD_GROUP_DEFAULT, text);
  }
}

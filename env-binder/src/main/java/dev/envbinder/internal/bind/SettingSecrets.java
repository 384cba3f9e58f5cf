package dev.envbinder.internal.bind;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.VariantGroup;
import dev.envbinder.internal.resolve.Layout;
import dev.envbinder.internal.resolve.Resolutions;
import dev.envbinder.internal.resolve.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells {@link Secrecy} what a config type declares, and asks it about that type's settings. */
public final class SettingSecrets {
  private static final Set<String> NUMBERS =
      Set.of("byte", "short", "int", "long", "float", "double", "BigInteger", "BigDecimal");

  private final Resolutions resolutions;
  private final Map<String, SettingModel> byName = new HashMap<>();
  private final Secrecy secrecy;

  SettingSecrets(Resolutions resolutions) {
    this.resolutions = resolutions;
    Layout layout = resolutions.layout();
    Survey survey = layout.survey(resolutions.root);
    List<SettingModel> settings = new ArrayList<>(survey.settings());
    for (VariantGroup choice : survey.choices()) {
      choice.variants.values().forEach(variant -> settings.addAll(layout.settings(variant)));
    }
    Set<String> declared = new HashSet<>();
    for (SettingModel setting : settings) {
      setting.names.forEach(name -> byName.putIfAbsent(name, setting));
      if (setting.secret || (setting.names.size() > 1 && isSecretByName(setting))) {
        declared.addAll(setting.names);
        resolutions.of(setting).entries().values().forEach(entry -> declared.add(entry.name));
      }
    }
    secrecy = new Secrecy(resolutions.layers, declared, this::convertedUnder);
  }

  /** Whether the setting is masked whatever the source, as its default and its docs are. */
  public static boolean isSecret(SettingModel setting) {
    String text = setting.defaultText;
    boolean path = setting.type.matches("(Path|File)( .*)?") || setting.fileContents;
    // What is of a path's type is a path, however it is spelt.
    return setting.secret
        || Secrecy.isSecretByName(
            setting.names, path ? "/" : text == null ? "" : text, typeOf(setting));
  }

  /** Whether one of the setting's texts must be masked. */
  public boolean isSecret(SettingModel setting, Found found) {
    if (found.origin.equals(Origin.DEFAULT) && found.text.equals(setting.defaultText)) {
      return isSecret(setting);
    }
    List<String> names = new ArrayList<>(setting.names);
    // An entry of a map has a name of its own.
    names.add(found.name);
    return setting.secret || secrecy.isSecret(names, found, converted(setting, found));
  }

  /** Whether the text of the variable with the name must be masked, whoever declares it. */
  boolean isSecret(String name) {
    SettingModel setting = byName.get(name);
    Found found = LayerWalk.find(resolutions.layers, name);
    if (found == null) {
      return setting != null && isSecret(setting);
    }
    return setting == null ? secrecy.isSecret(found) : isSecret(setting, found);
  }

  /** Whether what passes for a name is likely the rest of a secret. */
  boolean isFragment(String name) {
    return secrecy.isFragment(name);
  }

  boolean mayBeFragment(Problem unknown) {
    return secrecy.mayBeFragment(unknown.name(), unknown.origin());
  }

  private boolean isSecretByName(SettingModel setting) {
    Found found = resolutions.of(setting).winner();
    return found == null
        ? isSecret(setting)
        : Secrecy.isSecretByName(setting.names, found.text, converted(setting, found));
  }

  private Converted convertedUnder(String name) {
    SettingModel setting = byName.get(name);
    Found found = setting == null ? null : LayerWalk.find(resolutions.layers, name);
    return setting == null || found == null ? Converted.UNTYPED : converted(setting, found);
  }

  private static Converted converted(SettingModel setting, Found found) {
    // No other type is converted again, which might read a file.
    Converted type = typeOf(setting);
    return type == Converted.ANYTHING || setting.valueOf(found) == null ? Converted.ANYTHING : type;
  }

  private static Converted typeOf(SettingModel setting) {
    String type = setting.type;
    // A converter of the user's, named in brackets, may make a boolean of any text.
    if (setting.fileContents || setting.isMap() || type.matches(".* \\([A-Z].*\\)")) {
      return Converted.ANYTHING;
    } else if (!setting.choices.isEmpty()
        || type.matches(
            "((List|Set)<)?([bB]oolean|Duration|Period)\\b.*|port|\\w+ \\(byte size\\)")) {
      return Converted.HARMLESS;
    }
    return NUMBERS.contains(type.split(" ", -1)[0]) ? Converted.NUMBER : Converted.ANYTHING;
  }
}

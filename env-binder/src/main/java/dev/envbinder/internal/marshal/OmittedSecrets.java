package dev.envbinder.internal.marshal;

import dev.envbinder.core.internal.lookup.Credentials;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.model.SettingModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the secrets that {@code omitSecrets()} leaves out from being written in other values. */
final class OmittedSecrets {
  /** Any text that no secret is, to see which lines change with it. */
  private static final String STAND_IN = "<an omitted secret>";

  private static final int MOST_NAMED = 100;

  /** The text of each secret, under all its names. */
  final Map<String, String> texts = new HashMap<>();

  private final Map<String, String> namesByText = new HashMap<>();
  private final Flattened config;

  OmittedSecrets(Flattened config) {
    this.config = config;
    for (LeftAlone line : config.leftAlone) {
      SettingModel setting = line.setting();
      String text = line.print() instanceof String print ? print : "";
      if (!setting.fileContents) {
        setting.names.forEach(name -> texts.put(name, text));
        namesByText.putIfAbsent(text, setting.name);
      }
    }
  }

  /** Refuses an entry whose text holds an omitted secret as a password. */
  boolean allow(SettingEntry entry) {
    for (String password : texts.isEmpty() ? Set.<String>of() : Credentials.in(entry.text())) {
      String secret = namesByText.get(password);
      if (secret != null) {
        config.refuse(
            entry.name(),
            "it holds the omitted secret %s as its password. Take that out, or write the line by hand with ${%s}"
                .formatted(secret, secret));
        return false;
      }
    }
    return true;
  }

  /** Returns the names of those of the entries whose lines are made of an omitted secret. */
  Set<String> followers(DotenvFile file, ReadBack values, List<SettingEntry> entries) {
    Set<String> followers = new HashSet<>();
    if (!texts.isEmpty()) {
      Map<String, String> standIns = new HashMap<>();
      texts.keySet().forEach(name -> standIns.put(name, STAND_IN));
      ReadBack other = ReadBack.supposing(config.root, file, standIns);
      for (SettingEntry entry : entries) {
        if (!textOf(entry, values).equals(textOf(entry, other))) {
          followers.add(entry.name());
        }
      }
    }
    return followers;
  }

  void refuseFollower(SettingEntry entry, ReadBack values) {
    Found found = config.problems.size() < MOST_NAMED ? values.find(entry.setting()) : null;
    Set<String> references = found == null ? Set.of() : found.origin.references();
    String names = references.stream().filter(texts::containsKey).collect(Collectors.joining(", "));
    config.refuse(
        entry.name(),
        "its line refers to "
            + (names.isEmpty() ? "an omitted secret" : "the omitted secret " + names)
            + ", which writing it out could reveal. Edit that line by hand");
  }

  private static String textOf(SettingEntry entry, ReadBack lines) {
    Found found = lines.find(entry.setting());
    return found == null ? "" : found.text;
  }
}

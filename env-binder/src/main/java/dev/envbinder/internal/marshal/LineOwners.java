package dev.envbinder.internal.marshal;

import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.dotenv.DotenvFile;
import dev.envbinder.internal.marshal.ItemMoves.Item;
import dev.envbinder.internal.model.RepeatedGroup;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import dev.envbinder.internal.resolve.Survey;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Refuses a write after which a line that it leaves alone would belong to something else. */
final class LineOwners {
  private static final String FIX = "Make this edit in the file by hand";

  private final Flattened config;
  private final DotenvFile file;
  private final ReadBack before;
  private final Predicate<SettingModel> isForeign;
  private @Nullable List<String> fileLines;

  /**
   * @param isForeign tells the further settings whose value must stay in its place
   */
  LineOwners(
      Flattened config, DotenvFile file, ReadBack before, Predicate<SettingModel> isForeign) {
    this.config = config;
    this.file = file;
    this.before = before;
    this.isForeign = isForeign;
  }

  void check() {
    int problems = config.problems.size();
    Map<List<Object>, RepeatedGroup> former = new HashMap<>();
    before.survey().repeated().forEach(group -> former.put(identityOf(group), group));
    for (Flattened.Repeated items : config.repeated) {
      RepeatedGroup group = former.get(identityOf(items.group()));
      if (group != null) {
        checkItems(group, items.items().values());
      }
    }
    config.choices.forEach(this::checkVariant);
    for (Places.OfType places : Places.of(config, before.layout)) {
      // A move that was refused already would only be named again.
      ItemMoves moves =
          config.problems.size() > problems
              ? null
              : movesBetween(places.former(), places.present());
      if (moves != null) {
        refuseMoves(moves, places.present(), /* evenIfEdited= */ false);
      }
    }
  }

  private void checkItems(RepeatedGroup group, Collection<Part> items) {
    ItemMoves moves = movesBetween(before.layout.items(group).present.values(), items);
    if (moves == null || refuseMoves(moves, items, /* evenIfEdited= */ true) || group.keyed) {
      return;
    }
    for (String prefix : moves.uncertain()) {
      config.refuse(
          prefix,
          "the item changed as the list grew or shrank, so it may not be the one that has %s. Make one change at a time"
              .formatted(moves.linesAt(prefix)));
    }
  }

  /** Returns whether it refused any. */
  private boolean refuseMoves(ItemMoves moves, Collection<Part> parts, boolean evenIfEdited) {
    int problems = config.problems.size();
    for (Part part : parts) {
      String prefix = part.model().prefix;
      String former = moves.formerPlaceOf(prefix, evenIfEdited);
      if (former != null) {
        config.refuse(
            prefix,
            "the item was under %s, but a write does not move %s. %s"
                .formatted(former, moves.linesAt(former, prefix), FIX));
      }
    }
    return config.problems.size() > problems;
  }

  /** Returns null if no line of theirs must stay. */
  private @Nullable ItemMoves movesBetween(Collection<TypeModel> models, Collection<Part> parts) {
    Set<String> switchedOff = switchedOffIn(parts);
    Map<String, Item> former = new LinkedHashMap<>();
    models.forEach(model -> former.put(model.prefix, formerItem(model, switchedOff)));
    if (former.values().stream().allMatch(item -> item.fixed().isEmpty())) {
      return null;
    }
    Map<String, Item> present = new LinkedHashMap<>();
    parts.forEach(part -> present.put(part.model().prefix, presentItem(part)));
    return new ItemMoves(former, present);
  }

  /** A line that gives the new variant its own value is as good as written. */
  private void checkVariant(Flattened.Choice choice) {
    Part variant = choice.variant();
    TypeModel former = variant.leftAlone().isEmpty() ? null : before.layout.chosen(choice.group());
    if (former == null || former.mapping.type().equals(variant.model().mapping.type())) {
      return;
    }
    for (LeftAlone line : variant.leftAlone()) {
      Found found = before.resolve(line.setting()).variable();
      if (found != null
          && former.declares(found.name)
          && !Objects.equals(line.print(), before.printOf(line.setting()))) {
        config.refuse(
            choice.group().selector.name,
            "the new variant would inherit %s, which is not written. %s"
                .formatted(found.name, FIX));
      }
    }
  }

  private Item formerItem(TypeModel model, Set<String> switchedOff) {
    Item item = new Item();
    Survey survey = before.layout.survey(model);
    for (SettingModel setting : survey.settings()) {
      String name = inItem(setting, model);
      boolean stays =
          config.leavesAlone(setting) || switchedOff.contains(name) || isForeign.test(setting);
      Object line = stays ? lineOf(setting) : null;
      if (line != null) {
        item.fixed().add(name);
        item.lines().put(name, line);
      }
      boolean counts = line != null || !survey.dormant().contains(setting);
      Object print = counts ? before.printOf(setting) : null;
      if (print != null) {
        item.values().put(name, print);
      }
    }
    return item;
  }

  /**
   * Returns what is equal for lines that mean the same wherever the file is used, or null for no
   * line. What a reference or a path leads to here says nothing of that, so they go by their text.
   */
  private @Nullable Object lineOf(SettingModel setting) {
    Found found = new LayerWalk(before.source.layers(), setting.allNames, true).next();
    if (found == null) {
      return null;
    }
    boolean isPath = setting.fileContents || setting.fileNames.contains(found.name);
    String typed = typed(found);
    if (typed.contains("$")) {
      return List.of(isPath, typed, found.text);
    } else if (isPath && !found.text.isEmpty()) {
      return List.of(found.text);
    }
    return before.resolve(setting).isSet() ? before.printOf(setting) : null;
  }

  /** Returns the variable's line in the file from the end of its name, or nothing. */
  private String typed(Found found) {
    if (fileLines == null) {
      fileLines = file.text().lines().toList();
    }
    int number = found.origin.line();
    String line = number > 0 && number <= fileLines.size() ? fileLines.get(number - 1) : "";
    int name = line.indexOf(found.name);
    return name < 0 ? "" : line.substring(name + found.name.length()).strip();
  }

  private static Item presentItem(Part part) {
    Item item = new Item();
    part.entries().forEach(e -> item.values().put(inItem(e.setting(), part.model()), e.text()));
    for (LeftAlone line : part.leftAlone()) {
      String name = inItem(line.setting(), part.model());
      item.fixed().add(name);
      if (line.print() != null) {
        item.values().put(name, line.print());
      }
    }
    return item;
  }

  /** Returns the names that any of the items keeps under a group that is switched off. */
  private Set<String> switchedOffIn(Collection<Part> items) {
    Set<String> names = new HashSet<>();
    for (Part item : items) {
      for (TypeModel off : item.switchedOff()) {
        before.layout.settings(off).forEach(setting -> names.add(inItem(setting, item.model())));
      }
    }
    return names;
  }

  private static String inItem(SettingModel setting, TypeModel item) {
    return setting.name.substring(item.prefix.length());
  }

  /** The groups inside an item are made anew with each model of it. */
  private static List<Object> identityOf(RepeatedGroup group) {
    return List.of(group.name, group.template.mapping.type());
  }
}

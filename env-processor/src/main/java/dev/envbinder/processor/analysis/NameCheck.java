package dev.envbinder.processor.analysis;

import dev.envbinder.core.internal.text.SystemNames;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.MemberModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;

/** Checks a config's names as they are once every prefix is on. */
final class NameCheck {
  /** A name, the member that has it, and the variants that must be chosen for it to apply. */
  private record Claim(Element member, Map<String, String> variants) {
    boolean excludes(Claim other) {
      return variants.entrySet().stream()
          .anyMatch(
              choice ->
                  !other
                      .variants
                      .getOrDefault(choice.getKey(), choice.getValue())
                      .equals(choice.getValue()));
    }
  }

  /** The members whose derived names, with no prefix, are the system's. */
  final Map<Element, String> systemNames = new LinkedHashMap<>();

  private final Map<String, List<Claim>> claims = new HashMap<>();
  private final IdentityHashMap<MemberModel, Element> elements;
  private final Diagnostics diagnostics;

  NameCheck(
      ConfigModel model,
      Element type,
      IdentityHashMap<MemberModel, Element> elements,
      Diagnostics diagnostics) {
    this.elements = elements;
    this.diagnostics = diagnostics;
    walk(model, "", type, type, Map.of());
  }

  /** A clash is reported on the config's own member, through which the second name comes in. */
  private void walk(
      ConfigModel model, String outer, Element user, Element blamed, Map<String, String> variants) {
    String prefix = outer + model.prefix();
    if (!model.variants().isEmpty()) {
      claim(prefix + ConfigModel.SELECTOR, new Claim(user, variants), blamed);
    }
    for (ConfigModel.Variant variant : model.variants()) {
      Map<String, String> chosen = new HashMap<>(variants);
      chosen.put(prefix, variant.name());
      walk(variant.target().model(), prefix, user, blamed, chosen);
    }
    for (MemberModel member : model.members()) {
      Element element = Objects.requireNonNull(elements.get(member));
      Element own = blamed.getKind().isField() ? blamed : element;
      if (member.declaration() instanceof Declaration.Group group) {
        String item =
            switch (group.kind()) {
              case LIST -> "<n>_";
              case MAP -> "<key>_";
              default -> "";
            };
        if (group.enabledBy() != null) {
          claim(prefix + group.prefix() + group.enabledBy(), new Claim(element, variants), own);
        }
        walk(group.target().model(), prefix + group.prefix() + item, element, own, variants);
      } else if (member.declaration() instanceof Declaration.Setting setting) {
        add(setting, prefix, new Claim(element, variants), own);
      }
    }
  }

  /** A fallback is meant to be shared, so it clashes only with the setting's own names. */
  private void add(Declaration.Setting setting, String prefix, Claim claim, Element blamed) {
    Set<String> own = new HashSet<>(setting.deprecated());
    own.add(setting.name());
    claim(prefix + setting.name(), claim, blamed);
    setting.deprecated().forEach(name -> claim(prefix + name, claim, blamed));
    for (String name : setting.fallback()) {
      if (!own.add(name)) {
        diagnostics.error(
            blamed, Message.DUPLICATE_NAME, prefix + name, Diagnostics.nameOf(claim.member()));
      }
    }
    if (prefix.isEmpty() && !setting.named() && SystemNames.contains(setting.name())) {
      systemNames.put(claim.member(), setting.name());
    }
  }

  private void claim(String name, Claim claim, Element blamed) {
    List<Claim> earlier = claims.computeIfAbsent(name, unused -> new ArrayList<>());
    earlier.stream()
        .filter(other -> !other.excludes(claim))
        .findFirst()
        .ifPresent(
            other ->
                diagnostics.error(
                    blamed, Message.DUPLICATE_NAME, name, Diagnostics.nameOf(other.member())));
    earlier.add(claim);
  }
}

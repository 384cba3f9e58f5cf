package dev.envbinder.processor.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.envbinder.processor.model.Access;
import dev.envbinder.processor.model.Checks;
import dev.envbinder.processor.model.ConfigModel;
import dev.envbinder.processor.model.Construction;
import dev.envbinder.processor.model.Declaration;
import dev.envbinder.processor.model.Literals;
import dev.envbinder.processor.model.MemberModel;
import dev.envbinder.processor.model.WhenMissing;
import dev.envbinder.spi.Direct;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the method that binds a type as code by hand would. A type lacks it if reading a member
 * runs the user's code or reads a file, or if only a finished config can be checked, since a bind
 * that then went to the library would do that twice.
 */
final class DirectMethod implements Instantiation.Values {
  private static final ParameterSpec IN = ParameterSpec.builder(Direct.class, "in").build();
  private static final ClassName OPTIONAL = ClassName.get(Optional.class);
  private static final List<TypeName> THROWN = List.of(ClassName.get(Exception.class));

  private static final Pattern QUALIFIER = Pattern.compile("(?<![\\w.])(\\w+)\\.");

  private final ConfigModel model;
  private final DeclareMethod.Helpers helpers;
  private final NameAllocator names = new NameAllocator();

  DirectMethod(ConfigModel model, DeclareMethod.Helpers helpers) {
    this.model = model;
    this.helpers = helpers;
    // A local variable would hide a parameter, or a name that an expression starts with.
    Set<String> taken = new TreeSet<>(List.of("in", "readers", "java", "dev"));
    QUALIFIER.matcher(namedTypes()).results().forEach(first -> taken.add(first.group(1)));
    taken.forEach(names::newName);
    for (int i = 0; i < model.members().size(); i++) {
      String property = model.members().get(i).property();
      names.newName(Character.isLowerCase(property.charAt(0)) ? property : property + "_", i);
    }
  }

  void addTo(TypeSpec.Builder type) {
    if (model.validatesWhole()
        || !model.derived().isEmpty()
        || !model.members().stream().allMatch(DirectMethod::isServed)) {
      return;
    }
    MethodSpec.Builder direct =
        MethodSpec.methodBuilder("direct")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(model.type())
            .addParameter(IN)
            .addExceptions(THROWN);
    List<MethodSpec> parts = List.of();
    List<Integer> indexes = IntStream.range(0, model.members().size()).boxed().toList();
    if (!model.variants().isEmpty()) {
      direct.addCode(choice());
    } else if (isOneCall()) {
      indexes.forEach(index -> direct.addCode(read(index)));
      direct.addCode("return in.isPlain() ? $L : null;\n", new Instantiation(model).with(this));
    } else {
      ParameterSpec readers = InstanceMethods.READERS;
      direct.addStatement("$T $N = new $T<>()", readers.type(), readers, ArrayList.class);
      List<CodeBlock> statements =
          indexes.stream()
              .map(i -> CodeBlock.of("$Lreaders.add(in.reader($L));\n", read(i), names.get(i)))
              .toList();
      parts = Methods.spread(statements, direct, "direct", List.of(IN, readers), THROWN);
      direct.addStatement("return in.isPlain() ? create(readers) : null");
    }
    type.addMethod(direct.build()).addMethods(parts);
  }

  @Override
  public CodeBlock of(int member) {
    return isGenericOptional(model.members().get(member))
        ? CodeBlock.of("$T.ofNullable($L)", OPTIONAL, names.get(member))
        : CodeBlock.of("$L", names.get(member));
  }

  @Override
  public CodeBlock isGiven(int member) {
    return CodeBlock.of("$L != null", names.get(member));
  }

  private String namedTypes() {
    StringJoiner types = new StringJoiner(" ").add(model.type().toString());
    model.members().forEach(member -> types.add(member.content().toString()));
    return types.toString();
  }

  private static boolean isServed(MemberModel member) {
    List<Checks.Compiled> checks = checksOf(member);
    if (checks == null) {
      return false;
    } else if (member.declaration() instanceof Declaration.Setting setting) {
      return setting.checker() != null;
    }
    return member.declaration() instanceof Declaration.Group group
        && group.kind() != Declaration.Group.Kind.MAP
        && (group.enabledBy() == null || !group.defaults().containsKey(group.enabledBy()))
        // Before its items are constructed, a list has only its size to show.
        && (checks.isEmpty()
            || (group.kind() == Declaration.Group.Kind.LIST
                && member.whenMissing() == WhenMissing.AS_READ));
  }

  /** Returns null if the member always needs Hibernate Validator. */
  private static @Nullable List<Checks.Compiled> checksOf(MemberModel member) {
    List<Checks.Compiled> checks = member.checks().direct();
    boolean neverNull =
        member.declaration() instanceof Declaration.Group group
            && group.kind() != Declaration.Group.Kind.OPTIONAL;
    return checks == null || !neverNull
        ? checks
        : checks.stream().filter(check -> !check.constraint().name().equals("NotNull")).toList();
  }

  /** Whether a constructor takes every member as it was read. Otherwise {@code create} serves. */
  private boolean isOneCall() {
    return model.construction().kind() == Construction.Kind.CONSTRUCTOR
        && model.members().size() <= Methods.MOST_STATEMENTS
        && model.members().stream()
            .allMatch(
                member ->
                    member.write().equals(new Access.Constructor(false))
                        && member.whenMissing() == WhenMissing.AS_READ
                        && (isGenericOptional(member)
                            || member.type().box().equals(member.content())));
  }

  private CodeBlock choice() {
    CodeBlock prefix = Literals.string(model.prefix());
    CodeBlock.Builder code =
        CodeBlock.builder().add("return switch (in.variant($L)) {\n$>", prefix);
    for (ConfigModel.Variant variant : model.variants()) {
      code.add(
          "case $L -> in.group($L, $L);\n",
          Literals.string(variant.name()),
          prefix,
          helpers.mappingOf(variant.target()));
    }
    return code.add("default -> in.fail();\n$<};\n").build();
  }

  private CodeBlock read(int index) {
    MemberModel member = model.members().get(index);
    String local = names.get(index);
    List<Checks.Compiled> checks = Objects.requireNonNull(checksOf(member));
    CodeBlock.Builder code = CodeBlock.builder();
    if (member.declaration() instanceof Declaration.Setting setting) {
      // The library checks what a type supplies in the place of a missing value.
      boolean needed =
          !checks.isEmpty()
              && !(isGenericOptional(member) && member.whenMissing() == WhenMissing.AS_READ);
      CodeBlock value =
          DirectValues.of(model.prefix(), setting, needed || isRequired(member, setting));
      code.add("$T $L = $L;\n", member.content(), local, value);
      code.add(DirectValues.expectations(model.prefix(), setting));
    } else {
      code.add(
          "$T $L = $L;\n",
          member.content(),
          local,
          group((Declaration.Group) member.declaration()));
    }
    checks.forEach(check -> code.add("in.check($L, $L);\n", local, check.code()));
    return code.build();
  }

  /** Where only an instance shows an initializer, {@code create} refuses a member that has none. */
  private boolean isRequired(MemberModel member, Declaration.Setting setting) {
    return member.whenMissing() == WhenMissing.INITIALIZER
        ? !model.construction().arguments().isEmpty()
        : !setting.optional() && !member.whenMissing().isOwnDefault();
  }

  private CodeBlock group(Declaration.Group group) {
    List<CodeBlock> arguments =
        new ArrayList<>(List.of(Literals.string(model.prefix() + group.prefix())));
    String method = group.kind() == Declaration.Group.Kind.LIST ? "listGroup" : "group";
    if (group.kind() == Declaration.Group.Kind.OPTIONAL) {
      method = "optionalGroup";
      String toggle = group.enabledBy();
      arguments.add(toggle == null ? CodeBlock.of("null") : Literals.string(toggle));
    }
    arguments.add(helpers.mappingOf(group.target()));
    group.defaults().forEach((name, text) -> arguments.add(Literals.strings(List.of(name, text))));
    return CodeBlock.of("in.$L($L)", method, CodeBlock.join(arguments, ", "));
  }

  private static boolean isGenericOptional(MemberModel member) {
    return member.type() instanceof ParameterizedTypeName type && type.rawType().equals(OPTIONAL);
  }
}

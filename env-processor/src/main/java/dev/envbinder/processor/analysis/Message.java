package dev.envbinder.processor.analysis;

import java.util.stream.Stream;

/** Every diagnostic. Each text follows the type and member at fault, and gives the fix. */
enum Message {
  NOT_A_CONFIG("is %s, which cannot be bound. Use a record, a class or a sealed type"),
  GENERIC_TYPE(
      "has type parameters, so its members' types are unknown. Remove them, or make it abstract and bind a subclass"),
  INNER_CLASS("is an inner class. Make it static"),
  HIDDEN_TYPE("%s cannot be named from package \"%s\". Make it less private"),
  UNRESOLVED("refers to a type or a constant that does not exist. Add it, or its import"),
  BINDER_CLASH("its binder %s cannot be written: %s. Rename the type"),
  STATIC_MEMBER("is static. Bind an instance field"),
  BOTH_ANNOTATIONS("has both @Env and @EnvGroup. Keep one"),
  NO_CONSTRUCTOR(
      "has no constructor to call. Add one that is not private, and takes nothing or takes bound"
          + " fields by their names and types (in a jar, names need -parameters). To bind fields with no annotation, write @EnvConfig(allFields = true)"),
  NO_SETTINGS(
      "binds none of its fields, such as %s. Write @EnvConfig(allFields = true), or put @Env on"
          + " each that is a setting"),
  VALUE_CLASS(
      "%s is a value class, which Java cannot build. Use the type that it wraps, or a data class;"
          + " for a time span, java.time.Duration"),
  KOTLIN_PARAMETER("\"%s\" cannot be bound: %s"),
  KOTLIN_METADATA(
      "its Kotlin metadata cannot be read: %s. Put kotlin-metadata-jvm and kotlin-stdlib on the"
          + " processor path, in a version no older than the class"),
  FINAL_FIELD(
      "is final, and no usable constructor takes it. Add a parameter of its name and type, or"
          + " drop final"),
  UNSUPPORTED_TYPE(
      "%s is not a supported type. Give it a converter, a static of(String), parse(String) or"
          + " valueOf(String) (in Kotlin, @JvmStatic), or as = As.JSON; or nest it with @EnvGroup"),
  MISFIT_ATTRIBUTE("%s does not fit the type %s. Remove it, or change the type"),
  BAD_ATTRIBUTE("its attributes do not work: %s. Correct or remove them"),
  BAD_CONVERTER(
      "the converter %s must be a concrete class, static and not generic, with a constructor that"
          + " takes nothing, throws no checked exception and is visible from the config's package"),
  BAD_DEFAULT("the default %s. Correct the %s"),
  BAD_GROUP_DEFAULT("in its defaults, %s"),
  LITERAL_DEFAULT(
      "the %s is taken literally, so no variable in the path is expanded. For the home directory,"
          + " start it with ~/"),
  BAD_NAME("\"%s\" is not a valid %s. Use letters, digits, _ . and -"),
  DUPLICATE_NAME("the name %s is also that of %s. Rename one, or give its group another prefix"),
  SYSTEM_NAME(
      "reads %1$s, which the system sets. Give it another name or a prefix, or write"
          + " @Env(\"%1$s\") if that is meant"),
  NOT_A_GROUP(
      "%s cannot be a group. Use a record, a class with @Env fields or allFields, or a sealed type,"
          + " alone or in an Optional, a List or a Map. A Map has String or enum keys, and may hold"
          + " any supported type instead"),
  BAD_VARIANT("the permitted subtype %s cannot be built. Make it a record or a concrete class"),
  DUPLICATE_VARIANT("two permitted subtypes would both be chosen by \"%s\". Rename one"),
  GROUP_CYCLE("is part of a cycle of groups, which would never end: %s. Remove one of them"),
  MISFIT_CONSTRAINT("@%s does not fit the type %s. %s"),
  BAD_CONSTRAINT("@%s is malformed: %s. Correct its attributes"),
  OLD_CONSTRAINT("@%s would never be checked. Import it from jakarta.validation"),
  UNCHECKED_CONSTRAINT("@%s cannot be checked here. %s"),
  NO_VALIDATOR("@%s %s. If only the run-time class path has it, add it to the compiler's too"),
  OTHER_VALIDATION_GROUP(
      "@%s is not in the Default validation group, so a bind does not check it. Remove its groups");

  private final String template;

  Message(String template) {
    this.template = template;
  }

  /** Ends in a tag that stays the same when the wording changes. An exception gives its reason. */
  String format(Object... arguments) {
    Object[] shown =
        Stream.of(arguments).map(each -> each instanceof Exception e ? reason(e) : each).toArray();
    return template.formatted(shown) + " [EnvBinder." + name() + "]";
  }

  private static String reason(Exception e) {
    return String.valueOf(e.getMessage()).replaceFirst("(?s)\\.?(\\R.*)?$", "");
  }
}

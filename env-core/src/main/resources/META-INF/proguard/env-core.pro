# The optional libraries, and the annotations that only a compiler needs, may be missing.
-dontwarn dev.envbinder.core.**,dev.envbinder.convert.**,dev.envbinder.dotenv.**,dev.envbinder.expand.**
-dontwarn dev.envbinder.read.**,dev.envbinder.source.**,dev.envbinder.store.**,org.jspecify.annotations.**

# ProGuard cannot verify code that it has optimized around a library that is missing.
-keepclassmembers,includecode,allowshrinking,allowobfuscation class dev.envbinder.**.Jackson*,dev.envbinder.**.Yaml* {
  <methods>;
}

# An optional library, and its version, are told by the names of these classes.
-keep class com.fasterxml.jackson.databind.cfg.CoercionConfig
-keep class com.fasterxml.jackson.core.StreamReadCapability
-keep class tools.jackson.databind.cfg.CoercionConfig
-keep class tools.jackson.core.StreamReadCapability
-keep class org.yaml.snakeyaml.events.CommentEvent
-keep class org.hibernate.validator.HibernateValidator
-keep class jakarta.validation.spi.ValidationProvider

# SnakeYAML 1.x is started through a constructor that 2.x lacks.
-keepclassmembers class org.yaml.snakeyaml.parser.ParserImpl {
  public <init>(...);
}

# EnumSet and EnumMap ask for the constants by reflection.
-keepclassmembers enum dev.envbinder.** {
  public static **[] values();
}

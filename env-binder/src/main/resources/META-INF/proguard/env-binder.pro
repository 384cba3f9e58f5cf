# Hibernate Validator is optional, and ProGuard cannot verify code optimized around its absence.
-dontwarn dev.envbinder.*,dev.envbinder.spi.**,dev.envbinder.internal.**
-keepclassmembers,includecode,allowshrinking,allowobfuscation class dev.envbinder.**.Hibernate* {
  <methods>;
}

# It reads from annotations and a generic signature how to unwrap a Secret.
-keep class dev.envbinder.** implements jakarta.validation.valueextraction.ValueExtractor
-keep,allowobfuscation,allowshrinking class dev.envbinder.core.Secret

# Marshalling finds the sealed type of a variant, and messages give a type's simple name.
-keepattributes PermittedSubclasses,InnerClasses,EnclosingMethod

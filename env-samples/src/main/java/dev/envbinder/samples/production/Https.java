package dev.envbinder.samples.production;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A constraint of our own, which Hibernate Validator runs: the URL uses TLS. */
@Constraint(validatedBy = Https.Check.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Https {
  String message() default "must be an https URL";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Checks the scheme. */
  final class Check implements ConstraintValidator<Https, URI> {
    @Override
    public boolean isValid(@Nullable URI url, ConstraintValidatorContext context) {
      return url == null || "https".equalsIgnoreCase(url.getScheme());
    }
  }
}

package dev.envbinder.benchmarks.app;

import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Hibernate Validator, to which the other libraries leave {@code @Email} and {@code @Range}. */
final class WithValidator {
  private WithValidator() {}

  static PlainService checked(PlainService service) {
    try (ValidatorFactory factory =
        Validation.byProvider(HibernateValidator.class)
            .configure()
            .ignoreXmlConfiguration()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()) {
      HandWritten.check(factory.getValidator().validate(service.mail()).isEmpty(), "Bad mail");
    }
    return service;
  }
}

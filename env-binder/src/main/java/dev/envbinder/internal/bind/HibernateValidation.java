package dev.envbinder.internal.bind;

import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Library;
import dev.envbinder.internal.bind.DelegatedConstraints.Verdict;
import dev.envbinder.internal.model.Member;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.UnwrapByDefault;
import jakarta.validation.valueextraction.ValueExtractor;
import java.lang.annotation.ElementType;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/** The only class that touches Hibernate Validator, so that nothing else needs it to load. */
final class HibernateValidation {
  /** Weak, since a factory holds on to every class that it has seen. */
  private static WeakReference<ValidatorFactory> cachedFactory = new WeakReference<>(null);

  private HibernateValidation() {}

  static List<Verdict> ofMember(Member member, @Nullable Object content) {
    Object holder = Objects.requireNonNull(member.holder).apply(content);
    return validate(holder, null, Set.of());
  }

  static List<Verdict> ofWhole(Object config, Set<String> checkedProperties) {
    return validate(config, config, checkedProperties);
  }

  private static List<Verdict> validate(Object bean, @Nullable Object root, Set<String> skipped) {
    try {
      Validator validator =
          factory().usingContext().traversableResolver(new Skipping(root, skipped)).getValidator();
      return verdicts(validator.validate(bean));
    } catch (LinkageError e) {
      throw new ValidationException("the check " + Library.HIBERNATE_VALIDATOR.advice(e));
    }
  }

  private static synchronized ValidatorFactory factory() {
    ValidatorFactory factory = cachedFactory.get();
    if (factory == null) {
      factory =
          Validation.byProvider(HibernateValidator.class)
              .providerResolver(() -> List.of(new HibernateValidator()))
              .configure()
              .ignoreXmlConfiguration()
              .messageInterpolator(new ParameterMessageInterpolator())
              .constraintExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.NONE)
              .addValueExtractor(new SecretExtractor())
              .buildValidatorFactory();
      cachedFactory = new WeakReference<>(factory);
    }
    return factory;
  }

  private static List<Verdict> verdicts(Set<? extends ConstraintViolation<?>> violations) {
    List<Verdict> verdicts = new ArrayList<>();
    for (ConstraintViolation<?> violation : violations) {
      String property = "";
      StringBuilder position = new StringBuilder();
      for (Path.Node node : violation.getPropertyPath()) {
        if (node.isInIterable()) {
          Integer index = node.getIndex();
          position.append("has a bad item").append(index == null ? "" : " " + (index + 1));
          position.append(", which ");
        }
        if (node.getKind() == ElementKind.PROPERTY && property.isEmpty()) {
          property = node.getName();
        } else if (node.getKind() == ElementKind.PROPERTY) {
          position.append("has a bad ").append(node.getName()).append(", which ");
        }
      }
      verdicts.add(new Verdict(property, position.toString(), messageOf(violation)));
    }
    verdicts.sort(Comparator.comparing(Verdict::toString));
    return verdicts;
  }

  /** With no expression language, a message that needs it gives way to the annotation itself. */
  private static String messageOf(ConstraintViolation<?> violation) {
    if (!violation.getMessage().contains("${")) {
      return violation.getMessage();
    }
    ConstraintDescriptor<?> constraint = violation.getConstraintDescriptor();
    Class<?> type = constraint.getAnnotation().annotationType();
    return Stream.of(type.getDeclaredMethods())
        .filter(attribute -> !attribute.getName().equals("message"))
        .filter(
            attribute ->
                !Objects.deepEquals(
                    attribute.getDefaultValue(),
                    constraint.getAttributes().get(attribute.getName())))
        .map(
            attribute ->
                attribute.getName() + " = " + constraint.getAttributes().get(attribute.getName()))
        .sorted()
        .collect(Collectors.joining(", ", "must satisfy @" + type.getSimpleName() + "(", ")"));
  }

  /** Keeps whole-type validation away from the members, which are checked unwrapped. */
  private record Skipping(@Nullable Object root, Set<String> properties)
      implements TraversableResolver {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isReachable(
        Object bean, Path.Node property, Class<?> rootType, Path path, ElementType kind) {
      return bean != root || !properties.contains(property.getName());
    }

    @Override
    public boolean isCascadable(
        Object bean, Path.Node property, Class<?> rootType, Path path, ElementType kind) {
      return true;
    }
  }

  @UnwrapByDefault
  private static final class SecretExtractor implements ValueExtractor<Secret<@ExtractedValue ?>> {
    @Override
    public void extractValues(Secret<?> secret, ValueReceiver receiver) {
      receiver.value(null, secret.reveal());
    }
  }
}

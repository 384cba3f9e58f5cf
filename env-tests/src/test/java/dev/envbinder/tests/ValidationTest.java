package dev.envbinder.tests;

import static dev.envbinder.tests.Fixtures.dotenv;
import static dev.envbinder.tests.Fixtures.problems;
import static dev.envbinder.tests.Fixtures.vars;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.As;
import dev.envbinder.Env;
import dev.envbinder.EnvBinder;
import dev.envbinder.EnvConfig;
import dev.envbinder.EnvGroup;
import dev.envbinder.core.Secret;
import dev.envbinder.tests.Fixtures.Db;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.hibernate.validator.constraints.time.DurationMin;
import org.junit.jupiter.api.Test;

class ValidationTest {
  @EnvConfig
  record Wrapped(
      @NotNull @Min(1) Optional<Integer> boxed,
      @Max(1) OptionalInt primitive,
      Optional<@Size(min = 3) Secret<String>> both,
      @Email Optional<Secret<String>> delegated) {}

  @EnvConfig
  @SuppressWarnings("ArrayRecordComponent")
  record Containers(
      @Size(max = 1) List<@NotBlank @Size(max = 2) String> tags,
      Map<@Pattern(regexp = "[a-z]+") String, @Min(1) Integer> weights,
      List<@Email Secret<String>> mails,
      @NotEmpty int[] ids) {}

  record Grouped(@EnvGroup("N_") @NotEmpty @Valid List<Db> nodes) {}

  static final class Unset {
    @Env(required = false)
    @NotNull
    String absent;

    @Env(required = false)
    @Min(5)
    int initialized = 4;

    @Env(required = false)
    @Min(5)
    Integer fine;
  }

  record Worded(@Env @Min(value = 2, message = "needs {value} or more") int replicas) {}

  @EnvConfig
  record Window(int from, int to) {
    @AssertTrue
    boolean isOrdered() {
      return from <= to;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Distinct.Check.class)
  public @interface Distinct {
    String message() default "must use two ports";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    final class Check implements ConstraintValidator<Distinct, Ports> {
      @Override
      public boolean isValid(Ports ports, ConstraintValidatorContext context) {
        context
            .buildConstraintViolationWithTemplate("must differ from HTTP")
            .addPropertyNode("admin")
            .addConstraintViolation();
        return ports.http() != ports.admin();
      }
    }
  }

  @Distinct
  @EnvConfig
  record Ports(
      int http, int admin, @Size(min = 2) Secret<String> phrase, @Min(1) Optional<Integer> spare) {}

  public record Route(@NotBlank String path) {}

  record Routed(@Env(as = As.JSON) List<@Valid Route> routes) {}

  @Test
  void aConstraintAppliesToTheContentOfAWrapper() {
    assertThat(EnvBinder.bind(Wrapped.class, vars()).boxed()).isEmpty();
    assertThat(
            problems(Wrapped.class, vars("BOXED=0", "PRIMITIVE=2", "BOTH=ab", "DELEGATED=nobody")))
        .containsExactly(
            "BOXED (map): 0 must be at least 1",
            "PRIMITIVE (map): 2 must be at most 1",
            "BOTH (map): **** must have a size of at least 3",
            "DELEGATED (map): **** must be a well-formed email address");
  }

  @Test
  void aBadItemIsNamedByPosition() {
    assertThat(
            problems(
                Containers.class,
                vars("TAGS=[\"abc\",\" \"]", "WEIGHTS=a=1,B=0", "MAILS=a@example.com,x", "IDS=[]")))
        .containsExactlyInAnyOrder(
            "TAGS (map): \"[\"abc\",\" \"]\" must have a size of at most 1",
            "TAGS (map): \"[\"abc\",\" \"]\" has a bad item 1, which must have a size of at most 2",
            "TAGS (map): \"[\"abc\",\" \"]\" has a bad item 2, which must not be blank",
            "WEIGHTS (map): \"a=1,B=0\" has a bad key 2, which must match [a-z]+",
            "WEIGHTS (map): \"a=1,B=0\" has a bad item 2, which must be at least 1",
            "MAILS (map): **** has a bad item 2, which must be a well-formed email address",
            "IDS (map): \"[]\" must not be empty");
  }

  @Test
  void aGroupCanBeConstrained() {
    assertThat(problems(Grouped.class, vars())).containsExactly("N_: the group must not be empty");
  }

  @Test
  void whatStaysUnsetIsCheckedAsItStands() {
    assertThat(problems(Unset.class, vars()))
        .map(line -> line.split(":", -1)[0])
        .containsExactly("ABSENT", "INITIALIZED");
  }

  @Test
  void aMessageOfOnesOwnIsShown() {
    assertThat(problems(Worded.class, vars("REPLICAS=1")))
        .containsExactly("REPLICAS (map): 1 is refused: needs 2 or more");
  }

  record Slow(@Env @DurationMin(seconds = 2) Duration pause) {}

  @Test
  void aMessageThatNeedsAnExpressionLanguageGivesWayToTheAnnotation() {
    assertThat(problems(Slow.class, vars("PAUSE=1s")))
        .containsExactly("PAUSE (map): \"1s\" must satisfy @DurationMin(seconds = 2)");
  }

  @Test
  void aGetterThatIsNotBoundIsChecked() {
    assertThat(problems(Window.class, vars("FROM=2", "TO=1")))
        .containsExactly("Window: ordered must be true");
  }

  @Test
  void aConstraintOnTheTypeStaysAwayFromWrappedMembers() {
    assertThat(
            EnvBinder.bind(Ports.class, vars("HTTP=1", "ADMIN=2", "PHRASE=zz", "SPARE=1")).admin())
        .isEqualTo(2);
    assertThat(problems(Ports.class, dotenv("HTTP=1\nADMIN=1\nPHRASE=zz")))
        .containsExactlyInAnyOrder(
            "Ports must use two ports", "ADMIN (.env:2): \"1\" must differ from HTTP");
  }

  @Test
  void validCascadesIntoJson() {
    assertThat(problems(Routed.class, vars("ROUTES=[{\"path\":\" \"}]")))
        .singleElement()
        .asString()
        .endsWith("has a bad item 1, which has a bad path, which must not be blank");
  }
}

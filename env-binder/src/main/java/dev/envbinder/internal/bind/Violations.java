package dev.envbinder.internal.bind;

import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.internal.model.Member;
import org.jspecify.annotations.Nullable;

/**
 * Words the complaints about one value, which is masked once, however many of its items are bad.
 */
final class Violations {
  private final Problem opening;

  Violations(Report report, Member member, @Nullable Found found, @Nullable Object content) {
    opening = report.violation(member, found, content, "");
  }

  Problem of(String complaint) {
    return Problem.of(opening.kind(), opening.name(), opening.message() + complaint)
        .withOrigin(opening.origin());
  }
}

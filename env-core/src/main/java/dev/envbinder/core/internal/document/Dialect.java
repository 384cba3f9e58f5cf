package dev.envbinder.core.internal.document;

/** Whose rules a document is read by. */
enum Dialect {
  /** Every text is taken as it is written. */
  LITERAL,
  /** Spring Boot's, with what Quarkus and Micronaut add: profiles, and {@code ${name:default}}. */
  APPLICATION,
  /** Dropwizard's: {@code ${NAME:-default}}, as if it were replaced before the file is parsed. */
  EXPANDED
}

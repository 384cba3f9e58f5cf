/** Gives Spring Boot a {@code .env} file, and makes configs beans. */
@NullMarked
package dev.envbinder.spring;

import org.jspecify.annotations.NullMarked;

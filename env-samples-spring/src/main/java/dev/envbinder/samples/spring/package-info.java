/** A Spring Boot application whose config is a bean. */
@NullMarked
package dev.envbinder.samples.spring;

import org.jspecify.annotations.NullMarked;

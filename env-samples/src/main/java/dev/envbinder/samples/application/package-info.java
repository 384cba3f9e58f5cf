/** A config bound from a Spring-style {@code application.yaml}, with a profile. */
@NullMarked
package dev.envbinder.samples.application;

import org.jspecify.annotations.NullMarked;

/** Gives a JUnit Jupiter test an environment of its own, and a bound config. */
@NullMarked
package dev.envbinder.junit;

import org.jspecify.annotations.NullMarked;

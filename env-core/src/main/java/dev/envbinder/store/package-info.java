/** Environments that a program builds, changes, compares and hands to child processes. */
@NullMarked
package dev.envbinder.store;

import org.jspecify.annotations.NullMarked;

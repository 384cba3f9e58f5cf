/** Builds a child process's environment from files, an overlay and a definition. */
@NullMarked
package dev.envbinder.samples.launcher;

import org.jspecify.annotations.NullMarked;

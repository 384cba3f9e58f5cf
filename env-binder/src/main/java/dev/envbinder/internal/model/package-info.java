/** Internal: the variables and groups of a config type, and which of them a source has. */
@NullMarked
package dev.envbinder.internal.model;

import org.jspecify.annotations.NullMarked;

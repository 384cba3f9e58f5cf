/** What some layers have for each setting and group of a config type. */
@NullMarked
package dev.envbinder.internal.resolve;

import org.jspecify.annotations.NullMarked;

/** A store in Redis, for a fleet that shares its configuration. */
@NullMarked
package dev.envbinder.redis;

import org.jspecify.annotations.NullMarked;

/** Internal: writing a config so that it reads back the same. */
@NullMarked
package dev.envbinder.internal.marshal;

import org.jspecify.annotations.NullMarked;

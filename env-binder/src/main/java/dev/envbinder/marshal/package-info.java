/** Internal: writing a config so that it reads back the same. */
@NullMarked
package dev.envbinder.marshal;

import org.jspecify.annotations.NullMarked;

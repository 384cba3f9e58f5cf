/** Internal: the grammar of {@code .env} files, and references across layers. */
@NullMarked
package dev.envbinder.dialect;

import org.jspecify.annotations.NullMarked;

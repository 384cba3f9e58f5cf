/** Internal: names, masking and wording, with no knowledge of sources. */
@NullMarked
package dev.envbinder.core.internal.text;

import org.jspecify.annotations.NullMarked;

/** Internal: the shell's parameter expansion, for the expander and for files. */
@NullMarked
package dev.envbinder.core.internal.expansion;

import org.jspecify.annotations.NullMarked;

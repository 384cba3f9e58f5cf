/** Internal: the shell's parameter expansion, for the expander and for files. */
@NullMarked
package dev.envbinder.shell;

import org.jspecify.annotations.NullMarked;

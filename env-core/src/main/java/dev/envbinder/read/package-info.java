/** The fluent reader, and the recording of reads. */
@NullMarked
package dev.envbinder.read;

import org.jspecify.annotations.NullMarked;

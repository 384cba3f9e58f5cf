/** What a binder must say, with nothing of the compiler's elements in it. */
@NullMarked
package dev.envbinder.processor.model;

import org.jspecify.annotations.NullMarked;

/** A small service that binds its config, answers a request and writes a setting back. */
@NullMarked
package dev.envbinder.samples.service;

import org.jspecify.annotations.NullMarked;

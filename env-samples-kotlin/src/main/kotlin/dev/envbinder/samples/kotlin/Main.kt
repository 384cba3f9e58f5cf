package dev.envbinder.samples.kotlin

import dev.envbinder.EnvBinder
import java.nio.file.Path

/** Binds the environment over `./.env`, moves to the next port, and saves that in `saved.env`. */
fun main() {
    val config = EnvBinder.bindOrExit(Config::class.java)
    println(config)

    val moved = config.copy(port = config.port + 1, admin = config.admin + 1)
    EnvBinder.of(Config::class.java).omitSecrets().marshalToFile(Path.of("saved.env"), moved)
}

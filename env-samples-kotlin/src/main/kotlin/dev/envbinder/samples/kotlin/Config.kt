package dev.envbinder.samples.kotlin

import dev.envbinder.EnvConfig
import dev.envbinder.EnvGroup
import dev.envbinder.core.Secret
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.NotBlank

/**
 * @property name What the service calls itself.
 * @property admin The port of the health check.
 */
@EnvConfig
data class Config(
    val name: String,
    @Min(1) val port: Int = 8080,
    val admin: Int = port + 1,
    val region: String?,
    val origins: List<@NotBlank String> = emptyList(),
    @EnvGroup val db: Db,
    @EnvGroup val storage: Storage = Storage.Memory,
)

data class Db(val host: String, val port: Int = 5432, val password: Secret<String>? = null)

sealed class Storage {
    data class Bucket(val bucket: String) : Storage()

    data object Memory : Storage()
}

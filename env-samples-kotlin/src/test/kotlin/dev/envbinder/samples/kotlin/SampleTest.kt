package dev.envbinder.samples.kotlin

import dev.envbinder.EnvBinder
import dev.envbinder.source.Sources
import java.io.File
import java.nio.file.Path
import kotlin.io.path.readLines
import kotlin.io.path.writeText
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

class SampleTest {
    private val binder = EnvBinder.of(Config::class.java)

    @Test
    fun itBindsAndWritesBackWithOnlyKotlinsStandardLibrary(@TempDir directory: Path) {
        val runtime = testClassPath.filter {
            it.contains(Regex("kotlin-stdlib|env-core|env-binder|kotlin.target.classes"))
        }
        val variables = mapOf("NAME" to "shop", "PORT" to "90", "DB_HOST" to "db", "DB_PASSWORD" to "swordfish")

        val exit = java(directory, variables, listOf("-cp", runtime.joinToString(File.pathSeparator), MAIN))

        assertThat(exit.output).contains("port=90, admin=91, region=null").doesNotContain("swordfish")
        assertThat(exit.status).isZero()
        assertThat(directory.resolve("saved.env").readLines()).contains("PORT=91", "ADMIN=92", "STORAGE_TYPE=memory")
    }

    @Test
    fun anUnsetDefaultFollowsTheSettingThatAnUpdateChanged(@TempDir directory: Path) {
        val file = directory.resolve(".env").apply { writeText("K_NAME=shop\nK_DB_HOST=db\n") }
        val prefixed = binder.withPrefix("K_")

        val updated = prefixed.update(file) { it.copy(port = 90) }

        assertThat(updated.admin).isEqualTo(91)
        assertThat(prefixed.from(Sources.file(file)).bind()).isEqualTo(updated)
    }

    @Test
    fun theDocumentationKnowsDefaultsAndDescriptions() {
        assertThat(binder.settings().filter { it.isRequired && it.condition().isEmpty() }.map { it.name() })
            .containsExactly("NAME", "DB_HOST")
        assertThat(binder.markdown()).contains("What the service calls itself.", "The port of the health check.")
        assertThat(binder.from(Sources.of(mapOf("NAME" to "shop", "DB_PASSWORD" to "swordfish"))).explain())
            .contains("shop", "DB_PASSWORD")
            .doesNotContain("swordfish")
    }

    @Test
    fun theShrinkerRulesReachTheClassesAndKeepTheConstructors() {
        val rules = javaClass.getResource("/META-INF/proguard/envbinder-${Config::class.java.name}_Binder.pro")

        assertThat(rules?.readText()).contains("-keep class ${Db::class.java.name} {\n  <init>(...);")
    }

    private companion object {
        const val MAIN = "dev.envbinder.samples.kotlin.MainKt"
    }
}

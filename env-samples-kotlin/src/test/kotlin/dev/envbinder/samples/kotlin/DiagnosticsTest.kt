package dev.envbinder.samples.kotlin

import java.io.File
import java.nio.file.Path
import kotlin.io.path.readText
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

/** Runs kapt on faulty configs, whose comments say what the processor must report, and no more. */
class DiagnosticsTest {
    @Test
    fun whatCannotWorkIsReported(@TempDir directory: Path) {
        val source = Path.of(javaClass.getResource("/Faulty.kt")!!.toURI())
        val expected = Regex("// (error|warning) ([A-Z_]+) (.+)").findAll(source.readText()).toList()

        val exit = kapt(source, directory)

        val reported = exit.output.lines().filter { "[EnvBinder." in it }
        assertThat(reported).describedAs(exit.output).hasSameSizeAs(expected)
        for ((kind, tag, text) in expected.map { it.destructured }) {
            assertThat(reported).describedAs(text).anyMatch { "$kind: " in it && text in it && "[EnvBinder.$tag]" in it }
        }
        assertThat(exit.status).isNotZero()
    }

    private fun kapt(source: Path, directory: Path): Exit {
        val processor = jars("env-processor|env-binder|env-core|javapoet|kotlin-metadata|kotlin-stdlib")
        val options = listOf("sources=sources", "classes=classes", "stubs=stubs", "aptMode=stubsAndApt") +
            processor.map { "apclasspath=$it" }
        val classPath = jars("env-binder|env-core|jakarta.validation|kotlin-stdlib")
        return java(
            directory,
            emptyMap(),
            listOf(
                "-cp", testClassPath.joinToString(File.pathSeparator), "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                "-no-stdlib", "-no-reflect", "-jvm-target", "17", "-d", "classes",
                "-cp", classPath.joinToString(File.pathSeparator),
                "-Xplugin=" + jars("kotlin-annotation-processing").single(),
                source.toString(),
            ) + options.flatMap { listOf("-P", "plugin:org.jetbrains.kotlin.kapt3:$it") },
        )
    }

    private fun jars(names: String) = testClassPath.filter { it.contains(Regex(names)) }
}

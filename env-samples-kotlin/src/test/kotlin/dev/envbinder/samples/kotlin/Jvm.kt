package dev.envbinder.samples.kotlin

import java.io.File
import java.nio.file.Path

data class Exit(val status: Int, val output: String)

val testClassPath: List<String> =
    System.getProperty("java.class.path").split(File.pathSeparator).filter { it.isNotEmpty() }

/** Runs a JVM that sees only the given variables. */
fun java(directory: Path, variables: Map<String, String>, arguments: List<String>): Exit {
    val java = Path.of(System.getProperty("java.home"), "bin", "java").toString()
    val builder = ProcessBuilder(listOf(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC") + arguments)
    builder.directory(directory.toFile()).redirectErrorStream(true)
    builder.environment().keys.retainAll(setOf("SystemRoot", "LANG", "LC_ALL"))
    builder.environment().putAll(variables)
    val process = builder.start()
    val output = process.inputStream.reader().readText()
    return Exit(process.waitFor(), output)
}

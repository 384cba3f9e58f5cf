package dev.envbinder.processor;

import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers that the processor must work under, each set to be strict. */
enum Compiler {
  /** That of the running JDK. */
  JAVAC,
  ECJ;

  /** The lint "processing" would object that no processor claims the annotations. */
  List<String> options() {
    return this == JAVAC
        ? List.of("-Xlint:all,-processing,-path", "-Xdoclint:all,-missing", "-Xmaxerrs", "1000")
        : List.of("-17", "-maxProblems", "1000", "-warn:-unused,warningToken");
  }

  JavaCompiler create() {
    return this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
  }
}

package org.std4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every {@code java} block of the README and of the pages in {@code docs}, so
 * that none can go stale. A fragment that is not meant to run goes in a {@code text} block.
 *
 * <p>Each block stands alone, as the body of a method that may throw. It may also hold imports, and
 * types and {@code static} methods that start in its first column. {@code Std} is imported
 * statically. So are, as packages, those of std4j, {@code java.io}, {@code java.nio.file}, {@code
 * java.util}, {@code java.util.function} and {@code java.util.stream}.
 *
 * <p>A comment that states a value is checked against the text of that value, in these three forms:
 *
 * <pre>{@code
 * int at = find(range(v), 8).index(); // 2
 * sort(range(v));                     // v is [3, 5, 8]: anything may follow a colon
 * System.out.println(v.size());       // 3
 * }</pre>
 *
 * <p>A value is a number, a boolean, null, a string in quotes, or something that ends in a bracket.
 */
class ManualTest {
  private static final Path ROOT = Path.of("../..");

  @TestFactory
  Stream<DynamicTest> everySnippetCompilesAndRuns(@TempDir Path classes) throws IOException {
    var snippets = new ArrayList<Snippet>();
    for (Path folder : List.of(ROOT, ROOT.resolve("docs"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path page : files.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
          snippets.addAll(Snippet.in(page, Files.readString(page)));
        }
      }
    }
    assertThat(snippets).isNotEmpty();
    assertThat(compile(snippets, classes)).as("compiler errors").isEmpty();
    return snippets.stream()
        .map(snippet -> dynamicTest(snippet.toString(), () -> run(snippet, classes)));
  }

  @Test
  void aStaleValueOrNameIsCaught(@TempDir Path classes) throws IOException {
    List<Snippet> stale =
        Snippet.in(
            Path.of("stale.md"),
            """
            ```java
            int two = max(1, 2); // 3
            ```
            ```java
            int[] a = {2, 1};
            sort(range(a)); // a is [2, 1]: unsorted
            ```
            ```java
            renamedAlgorithm();
            ```
            """);
    assertThat(compile(stale.subList(2, 3), classes))
        .singleElement()
        .asString()
        .startsWith("stale.md:8");
    assertThat(compile(stale.subList(0, 2), classes)).isEmpty();
    assertThatThrownBy(() -> run(stale.get(0), classes)).hasMessageContaining("the value is 2");
    assertThatThrownBy(() -> run(stale.get(1), classes))
        .hasMessageContaining("the value is [1, 2]");
  }

  /** Compiles all in one task, which is much the quickest way, and returns the errors. */
  private static List<String> compile(List<Snippet> snippets, Path classes) {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var options =
        List.of(
            "-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
    ToolProvider.getSystemJavaCompiler()
        .getTask(
            null, null, diagnostics, options, null, snippets.stream().map(Source::new).toList())
        .call();
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(ManualTest::describe)
        .toList();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT);
    if (error.getSource() instanceof Source source && error.getLineNumber() > 0) {
      String code = source.snippet.source().lines().toList().get((int) error.getLineNumber() - 1);
      return source.snippet + ": " + code.strip() + "\n" + message;
    }
    return message;
  }

  private static void run(Snippet snippet, Path classes) throws Exception {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    try (var loader =
        new URLClassLoader(
            new URL[] {classes.toUri().toURL()}, ManualTest.class.getClassLoader())) {
      ((Callable<?>) loader.loadClass(snippet.className()).getConstructor().newInstance()).call();
    } catch (AssertionError e) {
      throw new AssertionError(snippet + ": " + e.getMessage(), e);
    } finally {
      System.setOut(out);
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final Snippet snippet;

    Source(Snippet snippet) {
      super(URI.create("string:///" + snippet.className() + ".java"), Kind.SOURCE);
      this.snippet = snippet;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return snippet.source();
    }
  }
}

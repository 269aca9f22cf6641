package org.std4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @TempDir Path root;

  private record Outcome(int status, List<String> out, List<String> err) {}

  private static Outcome demo(String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        Demo.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(
        status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }

  private Outcome demoOn(byte[] text, String charset) throws IOException {
    Files.write(root.resolve("my text.txt"), text);
    return demo("--root=" + root, "--file=my text.txt", "--charset=" + charset);
  }

  private static void assertOneLineFailure(Outcome outcome, String... parts) {
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).singleElement().asString().contains(parts);
  }

  @Test
  void theShippedTextGivesTheCommittedOutput() throws IOException {
    assertThat(demo("--file=data/texts/harbour.txt"))
        .isEqualTo(new Outcome(0, Files.readAllLines(Path.of("data/demo.out")), List.of()));
  }

  @Test
  void wordsCountAsTheyAreSpeltAndTiesGoByWord() throws IOException {
    assertThat(demoOn("b a B\r\nb a, é a".getBytes(UTF_8), "auto").out())
        .startsWith("2 a", "2 b", "1 B", "1 a,", "1 é", "");
  }

  @Test
  void anEmptyFileHasNoWords() throws IOException {
    Outcome outcome = demoOn(new byte[0], "auto");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains("Over the UnorderedMap of 0 different words:");
  }

  @Test
  void aFileThatCannotBeReadGetsOneLine() {
    assertOneLineFailure(demo("--root=" + root, "--file=absent.txt"), "absent.txt", "no such file");
    assertOneLineFailure(demo("--file=" + root), "directory");
    assertOneLineFailure(demo("--file="), "-Ddemo.file=PATH");
  }

  @Test
  void aLegacyFileGetsARemedyThatWorks() throws IOException {
    byte[] text = "café".getBytes(Charset.forName("windows-1252"));
    assertOneLineFailure(demoOn(text, "auto"), "line 1, column 4", "-Ddemo.charset");
    assertOneLineFailure(demoOn(text, "windoze"), "no charset \"windoze\"");
    assertThat(demoOn(text, "windows-1252").out()).startsWith("1 café");
  }
}

package org.std4j.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.InputMismatchException;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.std4j.core.Iterators;
import org.std4j.core.Range;

/** What must hold on a machine without Vavr, and with little memory. */
class SmallRuntimeTest {
  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void onlyTheVavrClassesMentionVavr() throws Exception {
    try (Stream<Path> files = Files.list(home(Adapters.class).resolve("org/std4j/adapters"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        String name = file.getFileName().toString();
        if (!name.startsWith("Vavr")) {
          assertThat(new String(Files.readAllBytes(file), UTF_8))
              .as(name)
              .doesNotContain("io/vavr", "adapters/Vavr");
        }
      }
    }
  }

  @Test
  void theModuleResolvesWithoutVavr() throws Exception {
    var finder = ModuleFinder.of(home(Adapters.class), home(Range.class));
    var resolved =
        ModuleLayer.boot()
            .configuration()
            .resolve(finder, ModuleFinder.of(), Set.of("org.std4j.adapters"));
    assertThat(resolved.modules()).hasSize(2);
  }

  @Test
  void longAndEndlessInputsFitASmallHeap() throws Exception {
    String classPath =
        home(Probe.class)
            + File.pathSeparator
            + home(Adapters.class)
            + File.pathSeparator
            + home(Range.class);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process probe =
        new ProcessBuilder(java, "-Xmx32m", "-cp", classPath, Probe.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(probe.getInputStream().readAllBytes(), UTF_8))
        .contains("3000000 elements", "3000000 tokens", "is longer than 16777216 characters");
    assertThat(probe.waitFor()).isZero();
  }

  /** Runs in a JVM of its own. Each input would fill the heap if it were remembered. */
  static final class Probe {
    private static final int COUNT = 3_000_000;

    private Probe() {}

    public static void main(String[] args) {
      var numbers = InputRanges.range(IntStream.range(0, COUNT));
      System.out.println(Iterators.distance(numbers.begin(), numbers.end()) + " elements");
      var words = TextStreams.istream(endless("twelve-chars "), word -> word);
      System.out.println(words.stream().limit(COUNT).count() + " tokens");
      try {
        System.out.println(TextStreams.istreamLines(endless("x")).begin().get().length());
      } catch (InputMismatchException e) {
        System.out.println(e.getMessage());
      }
    }

    private static InputStream endless(String unit) {
      return new InputStream() {
        private int next;

        @Override
        public int read() {
          next = next + 1 == unit.length() ? 0 : next + 1;
          return unit.charAt(next);
        }

        @Override
        public int read(byte[] into, int offset, int length) {
          for (int i = 0; i < length; i++) {
            into[offset + i] = (byte) read();
          }
          return length;
        }
      };
    }
  }
}

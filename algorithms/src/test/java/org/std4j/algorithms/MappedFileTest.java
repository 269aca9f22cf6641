package org.std4j.algorithms;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.std4j.algorithms.Std.binarySearch;
import static org.std4j.algorithms.Std.lowerBound;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sort;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappedFileTest {
  @Test
  void aMappedFileIsSortedAndSearchedInPlace(@TempDir Path folder) throws IOException {
    int[] evens = new Random(1).ints(20_000, -5_000, 5_000).map(n -> 2 * n).toArray();
    Path file = Files.write(folder.resolve("numbers"), bytesOf(evens));
    Arrays.sort(evens);
    int key = evens[evens.length / 3];

    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, channel.size());
      IntBuffer numbers = mapped.asIntBuffer();
      sort(range(numbers));
      mapped.force();

      assertThat(lowerBound(range(numbers), key).index())
          .isEqualTo(Arrays.stream(evens).filter(n -> n < key).count());
      assertThat(binarySearch(range(numbers), key)).isTrue();
      assertThat(binarySearch(range(numbers), key + 1)).isFalse();
      assertThat(numbers.remaining()).isEqualTo(evens.length);
    }
    assertThat(Files.readAllBytes(file)).isEqualTo(bytesOf(evens));
  }

  private static byte[] bytesOf(int[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
    bytes.asIntBuffer().put(numbers);
    return bytes.array();
  }
}

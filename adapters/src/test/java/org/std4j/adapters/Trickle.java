package org.std4j.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntSupplier;

/** Bytes that arrive in reads of chosen sizes, as from a pipe or a terminal. */
final class Trickle extends InputStream {
  private final byte[] bytes;
  private final IntSupplier readSize;
  private int position;
  private boolean staysOpen;

  Trickle(byte[] bytes, IntSupplier readSize) {
    this.bytes = bytes;
    this.readSize = readSize;
  }

  /** Returns a source that fails where a terminal would wait for more. */
  static Trickle thenFailing(String typed) {
    var trickle = new Trickle(typed.getBytes(UTF_8), () -> 1);
    trickle.staysOpen = true;
    return trickle;
  }

  int bytesRead() {
    return position;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == bytes.length) {
      if (staysOpen) {
        throw new IOException("cable cut");
      }
      return -1;
    }
    int count = Math.min(Math.min(length, readSize.getAsInt()), bytes.length - position);
    System.arraycopy(bytes, position, into, offset, count);
    position += count;
    return count;
  }
}

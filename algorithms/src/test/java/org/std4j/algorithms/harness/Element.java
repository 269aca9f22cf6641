package org.std4j.algorithms.harness;

/** The types that a test's numbers are stored as. */
public enum Element implements Coding {
  ITEM(Item.class, Integer.MIN_VALUE, Integer.MAX_VALUE),
  INT(Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(Long.class, Integer.MIN_VALUE, Integer.MAX_VALUE),
  DOUBLE(Double.class, Integer.MIN_VALUE, Integer.MAX_VALUE),
  FLOAT(Float.class, -(1 << 24), 1 << 24),
  SHORT(Short.class, Short.MIN_VALUE, Short.MAX_VALUE),
  CHAR(Character.class, Character.MIN_VALUE, Character.MAX_VALUE),
  BYTE(Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE),
  BOOLEAN(Boolean.class, 0, 1);

  final Class<?> type;
  private final int least;
  private final int greatest;

  Element(Class<?> type, int least, int greatest) {
    this.type = type;
    this.least = least;
    this.greatest = greatest;
  }

  boolean holds(int low, int high) {
    return least <= low && high <= greatest;
  }

  @Override
  public Object of(int code, Callbacks callbacks) {
    return switch (this) {
      case ITEM -> new Item(code, callbacks);
      case INT -> Integer.valueOf(code);
      case LONG -> Long.valueOf(code);
      case DOUBLE -> Double.valueOf(code);
      case FLOAT -> Float.valueOf((float) code);
      case SHORT -> Short.valueOf((short) code);
      case CHAR -> Character.valueOf((char) code);
      case BYTE -> Byte.valueOf((byte) code);
      case BOOLEAN -> Boolean.valueOf(code != 0);
    };
  }

  @Override
  public int codeOf(Object element) {
    if (element == null) {
      return VACANT;
    }
    if (element instanceof Item item) {
      return item.code;
    }
    if (element instanceof Number number) {
      return number.intValue();
    }
    if (element instanceof Character character) {
      return character;
    }
    return (Boolean) element ? 1 : 0;
  }
}

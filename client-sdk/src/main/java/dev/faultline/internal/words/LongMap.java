package dev.faultline.internal.words;

/**
 * A map from a long to a positive int, where absent keys give 0. Each entry is one long, so a
 * look-up touches one cache line: 40 bits of the key's hash stand for the key, beside 24 of value.
 */
public final class LongMap {
  private static final int VALUE_BITS = 24;
  private static final long VALUE_MASK = (1L << VALUE_BITS) - 1;

  private long[] entries = new long[64];
  private int size;

  public int get(long key) {
    return (int) (entries[slot(tag(key))] & VALUE_MASK);
  }

  public void put(long key, int value) {
    if (value <= 0 || value > VALUE_MASK) {
      throw new IllegalArgumentException("too many phrases or codes: " + value);
    }
    if (get(key) == 0 && ++size * 3 > entries.length) {
      long[] old = entries;
      entries = new long[old.length * 2];
      for (long entry : old) {
        if (entry != 0) {
          entries[slot(entry & ~VALUE_MASK)] = entry;
        }
      }
    }
    entries[slot(tag(key))] = tag(key) | value;
  }

  private static long tag(long key) {
    return ((key ^ key >>> 29) * 0x9e3779b97f4a7c15L) & ~VALUE_MASK;
  }

  private int slot(long tag) {
    int mask = entries.length - 1;
    int slot = (int) (tag >>> 38) & mask;
    while (entries[slot] != 0 && (entries[slot] & ~VALUE_MASK) != tag) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

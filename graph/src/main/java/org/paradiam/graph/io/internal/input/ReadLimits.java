package org.paradiam.graph.io.internal.input;

/** What a file may ask of us. Each limit is far above real use. */
public final class ReadLimits {
  public static final int VERTICES = 1_000_000_000;
  public static final int EDGES = 1_000_000_000;
  public static final int LABEL_BYTES = 1 << 16;
  public static final int COLUMNS = 1 << 20;

  /** Lists within lists in GML, and elements within elements in XML. */
  public static final int DEPTH = 100;

  /** Default values of edge attributes, which are copied to each edge. Further ones are ignored. */
  public static final int DEFAULTS = 100;

  /** Archives and compression within one another. */
  public static final int LAYERS = 4;

  public static final int MEMBERS = 100_000;

  /** A file may unpack to this many bytes, and {@link #EXPANSION} more for each of its own. */
  public static final long FREE_BYTES = 32L << 20;

  public static final int EXPANSION = 300;

  private ReadLimits() {}

  /** The longest line or XML token: 64 MB, or less where the heap could not hold that. */
  public static int lineBytes() {
    return (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);
  }

  public static String moreMemory(long needed) {
    return "the heap is "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; give more with PARADIAM_JAVA_OPTS=-Xmx"
        + (((needed + needed / 2) >> 30) + 1)
        + "g";
  }
}

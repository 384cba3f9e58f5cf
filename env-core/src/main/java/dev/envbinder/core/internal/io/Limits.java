package dev.envbinder.core.internal.io;

/** The bounds on input. They are constants, so using one loads no class. */
public final class Limits {
  public static final int FILE = 16 << 20;
  public static final int VALUE = 4 << 20;
  public static final int TOTAL = 64 << 20;
  public static final int NESTING = 64;

  /** Characters examined by operators, whose cost the size of their results does not bound. */
  public static final long STEPS = 500_000_000;

  /** Keys and items in JSON, YAML or properties. */
  public static final int NODES = 500_000;

  /** The documents of one application file that apply, each of which is a layer. */
  public static final int DOCUMENTS = 1000;

  /** Values worked out and references followed, which take memory however short their text is. */
  public static final int KEPT = 500_000;

  /** The names of one file that a stack of layers will copy. */
  public static final int STACKED_NAMES = 500_000;

  /** The definitions of a file that is edited, which is then held twice. */
  public static final int EDITED = 3_000_000;

  /** The entries of the mappings that make one {@code Map} setting. */
  public static final int ENTRIES = 100_000;

  /** Reading stops after this many file faults. */
  public static final int FAULTS = 1000;

  public static final String PAST_FILE = "is larger than the limit of 16 MiB for a file";
  public static final String PAST_VALUE = "is longer than the limit of 4 MiB for a value";
  public static final String PAST_TOTAL = "passes the limit of 64 MiB for all values together";
  public static final String PAST_NESTING = "is nested deeper than the limit of 64 levels";
  public static final String PAST_NODES = "passes the limit of 500,000 keys and items";
  public static final String PAST_DOCUMENTS = "passes the limit of 1,000 documents that apply";
  public static final String PAST_KEPT =
      "passes the limit of 500,000 references and expanded values together";
  public static final String PAST_STACKED_NAMES =
      "passes the limit of 500,000 names for listing a file among layers; list it alone";
  public static final String PAST_ENTRIES = "passes the limit of 100,000 entries for a map";
  public static final String PAST_EDITED = "passes the limit of 3 million definitions for an edit";
  public static final String PAST_STEPS = "passes the limit of 500 million steps for expansion";

  private Limits() {}
}

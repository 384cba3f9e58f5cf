package dev.envbinder.spi;

import dev.envbinder.convert.Converter;
import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.source.Hooks;
import dev.envbinder.core.internal.text.Spelling;
import dev.envbinder.read.Reader;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a generated {@link Mapping#direct} method reads through, at about the cost of code by hand.
 *
 * <p>It owns no rule, and only accepts: the plainest spellings, from variables about which a bind
 * would have nothing to say. At the first doubt it declines, and the library binds from the start
 * and has the last word. So no method here throws for bad configuration. A conversion gives null
 * for null, and its result means nothing unless {@link #isPlain} holds.
 *
 * <p>Nothing is constructed until all is read. A type with groups is therefore gone through twice,
 * and {@link #isPlain} holds only the second time. Not thread-safe.
 */
public final class Direct {
  /** Past this many pairs of names, the library's indexed search is quicker. */
  private static final int MOST_COMPARISONS = 4_000_000;

  private static final int FEW_NAMES = 64;

  /** A shift counts modulo 32, so each character has one of 32 bits, the same in either case. */
  private static final int SEPARATORS = 1 << ('_' & 31) | 1 << ('-' & 31) | 1 << ('.' & 31) | 1;

  private final Map<String, String> variables;
  private @Nullable Object @Nullable [] listed;

  /** Every name that was asked for, and those of them that were not set. */
  private final List<String> sought = new ArrayList<>(32);

  private final List<String> unset = new ArrayList<>();
  private @Nullable Set<String> known;

  /** For each optional group in turn, whether the first pass found it present. */
  private final List<Boolean> present = new ArrayList<>();

  private int optionalGroups;
  private int comparisons;
  private boolean hasGroups;
  private boolean hasLists;
  private boolean accepted;

  /** Holds whatever becomes of the group that is being read. */
  private boolean declined;

  // Of the group that is being read. An absent one takes its failure with it.
  private String prefix = "";
  private Map<String, String> defaults = Map.of();
  private boolean absent;
  private boolean failed;
  private int supplied;

  private Direct(Map<String, String> variables) {
    this.variables = variables;
  }

  /**
   * Returns what the library would bind from the variables, or null to leave that to it.
   *
   * @param variables null for the process environment
   */
  public static <T> @Nullable T bind(Mapping<T> mapping, @Nullable Map<String, String> variables) {
    if (Hooks.isRecording() || (variables == null && Hooks.overrides() != null)) {
      return null;
    }
    Direct in = new Direct(variables == null ? System.getenv() : variables);
    try {
      T config = mapping.direct(in);
      if (in.hasGroups && in.conclude()) {
        in.optionalGroups = 0;
        config = mapping.direct(in);
      }
      return in.accepted && !in.failed && !in.declined ? config : null;
    } catch (Exception | AssertionError forTheLibraryToReport) {
      return null;
    }
  }

  /** Whether the type may now be constructed. Its method asks this last. */
  public boolean isPlain() {
    return accepted ? !absent && !failed : !hasGroups && conclude();
  }

  /** Returns the text of a required variable. */
  public @Nullable String get(String name) {
    String text = get(name, null);
    return text == null ? fail() : text;
  }

  /** Returns the text of a variable, or else its group's default, or else the given one. */
  public @Nullable String get(String name, @Nullable String defaultText) {
    String full = prefix.isEmpty() ? name : prefix.concat(name);
    String text = variables.get(full);
    sought.add(full);
    if (text == null || text.isEmpty()) {
      unset.add(full);
      return defaults.isEmpty() ? defaultText : defaults.getOrDefault(full, defaultText);
    }
    supplied++;
    return text.indexOf(':') >= 0 && full.endsWith("_PORT") ? fail() : text;
  }

  /** Declines if one of a setting's other names is set: an old one, a fallback or a file's. */
  public void expectUnset(String... names) {
    for (String name : names) {
      int before = supplied;
      get(name, null);
      failed |= supplied > before;
    }
  }

  /** Declines if a setting that takes empty text as a value, or one of its other names, is so. */
  public void expectNotEmpty(String... names) {
    for (String name : names) {
      declined |= "".equals(variables.get(prefix.concat(name)));
    }
  }

  /** Accepts text that no platform has left its marks on. */
  public @Nullable String text(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return text;
    }
    char first = text.charAt(0);
    boolean marked = first == '"' || first == '\'' || text.charAt(text.length() - 1) < ' ';
    return marked || text.indexOf('\uFFFD') >= 0 || text.contains("$(") ? fail() : text;
  }

  /** Accepts {@code true} and {@code false}. */
  public @Nullable Boolean bool(@Nullable String text) {
    if (text == null) {
      return null;
    }
    boolean truth = text.equals("true") || text.equals("1");
    boolean plain = truth || text.equals("false") || text.equals("0");
    return plain ? Boolean.valueOf(truth) : fail();
  }

  /** Accepts digits, as an {@code int}. */
  public @Nullable Integer integer(@Nullable String text) {
    return text == null
        ? null
        : Integer.valueOf((int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  /** Accepts digits, as a {@code long}. */
  public @Nullable Long longInteger(@Nullable String text) {
    return text == null ? null : Long.valueOf(whole(text, Long.MIN_VALUE, Long.MAX_VALUE));
  }

  /** Accepts digits, as a port. */
  public @Nullable Integer port(@Nullable String text) {
    return text == null ? null : Integer.valueOf((int) whole(text, 0, 65_535));
  }

  /** Accepts digits with at most one point between them. */
  public @Nullable Double doubleNumber(@Nullable String text) {
    if (text == null) {
      return null;
    }
    int point = text.indexOf('.');
    boolean plain =
        digits(text, 0, point < 0 ? text.length() : point) >= 0
            && (point < 0 || digits(text, point + 1, text.length()) >= 0);
    return plain ? Double.valueOf(text) : fail();
  }

  /** Accepts whole counts of {@code ms}, {@code s}, {@code m}, {@code h} and {@code d}. */
  public @Nullable Duration duration(@Nullable String text) {
    if (text == null) {
      return null;
    }
    long millis = 0;
    for (int start = 0, end = 0; start == 0 || start < text.length(); start = end) {
      while (end < text.length() && text.charAt(end) <= '9') {
        end++;
      }
      long count = text.length() > 40 || end - start > 8 ? -1 : digits(text, start, end);
      int unit = end == text.length() ? -1 : "smhd".indexOf(text.charAt(end));
      if (count < 0 || unit < 0) {
        return fail();
      }
      boolean milli = text.startsWith("ms", end);
      millis +=
          milli
              ? count
              : count * 1000 * (unit == 0 ? 1 : unit == 1 ? 60 : unit == 2 ? 3600 : 86_400);
      end += milli ? 2 : 1;
    }
    return Duration.ofMillis(millis);
  }

  /** Accepts a URL with a host that the JDK can read, or JDBC text with no login. */
  public @Nullable URI url(@Nullable String text) {
    if (text == null || text(text) == null) {
      return null;
    }
    URI uri;
    try {
      uri = URI.create(text);
    } catch (IllegalArgumentException malformed) {
      return fail();
    }
    int login = uri.getRawUserInfo() == null ? 0 : text.indexOf('@') + 1;
    boolean server = uri.getHost() != null && uri.getPort() <= 65_535 && text.indexOf(':') > 1;
    boolean plain = uri.isOpaque() ? text.startsWith("jdbc:") : uri.isAbsolute() && server;
    return plain && text.indexOf('@', login) < 0 ? uri : fail();
  }

  /** Accepts a UUID as the JDK writes it. */
  public @Nullable UUID uuid(@Nullable String text) {
    if (text == null) {
      return null;
    }
    // Not by comparing with toString(), which starts the VarHandles on later JDKs.
    boolean plain = text.length() == 36;
    for (int i = 0; plain && i < 36; i++) {
      boolean hyphen = i == 8 || i == 13 || i == 18 || i == 23;
      plain = (hyphen ? "-" : "0123456789abcdefABCDEF").indexOf(text.charAt(i)) >= 0;
    }
    return plain ? UUID.fromString(text) : fail();
  }

  /** Accepts a path that is not under a home directory. */
  public @Nullable Path path(@Nullable String text) {
    if (text == null || text(text) == null) {
      return null;
    }
    try {
      return text.isEmpty() || text.charAt(0) == '~' || !text.strip().equals(text)
          ? fail()
          : Path.of(text);
    } catch (IllegalArgumentException malformed) {
      return fail();
    }
  }

  /** Accepts the name of exactly one of the constants, in any case. */
  public <E extends Enum<E>> @Nullable E constant(@Nullable String text, E[] constants) {
    E match = null;
    int matches = 0;
    for (int i = 0; text != null && i < constants.length; i++) {
      if (constants[i].name().equalsIgnoreCase(text)) {
        match = constants[i];
        matches++;
      }
    }
    return text == null || matches == 1 ? match : fail();
  }

  /** Accepts texts with commas between them. */
  public @Nullable List<String> texts(@Nullable String text) {
    if (text == null || text(text) == null) {
      return null;
    }
    List<String> items = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(',', start) < 0 ? text.length() : text.indexOf(',', start);
      String item = text.substring(start, end).strip();
      failed |= item.isEmpty() || item.charAt(0) == '[';
      items.add(item);
    }
    return List.copyOf(items);
  }

  /** Accepts what one of the library's own converters does, for the rarer types. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The converter is that of V.
  public <V> @Nullable V convert(@Nullable String text, Converter<?> converter) {
    if (text == null || text(text) == null) {
      return null;
    }
    try {
      return text.contains("://") && text.indexOf('_') >= 0 ? fail() : (V) converter.parse(text);
    } catch (RuntimeException refused) {
      return fail();
    }
  }

  /** Wraps a value. */
  public <V> @Nullable Secret<V> secret(@Nullable V value) {
    return value == null ? null : Secret.of(value);
  }

  /** Declines if there is a value that breaks the constraint. */
  public void check(@Nullable Object value, Constraint constraint) {
    Object content = value instanceof Secret<?> secret ? secret.reveal() : value;
    failed |= content != null && !constraint.violations(content).isEmpty();
  }

  /** Returns a value, or its absence, as {@link Mapping#create} takes it. */
  public Reader<?> reader(@Nullable Object value) {
    return value == null ? Reader.missing("") : Reader.of(value);
  }

  /**
   * Reads a nested config.
   *
   * @param groupDefaults names and texts in turn
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The mapping is that of V.
  public <V> @Nullable V group(String groupPrefix, Mapping<?> mapping, String... groupDefaults)
      throws Exception {
    String outerPrefix = prefix;
    Map<String, String> outerDefaults = defaults;
    hasGroups = true;
    prefix = prefix.concat(groupPrefix);
    for (int i = 0; i < groupDefaults.length; i += 2) {
      defaults = i == 0 ? new HashMap<>(defaults) : defaults;
      defaults.putIfAbsent(prefix.concat(groupDefaults[i]), groupDefaults[i + 1]);
    }
    V config = (V) mapping.direct(this);
    prefix = outerPrefix;
    defaults = outerDefaults;
    return config;
  }

  /**
   * Like {@link #group}, but gives null if the group is absent.
   *
   * @param enabledBy the name of its switch, or null if it has none
   */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <V> @Nullable V optionalGroup(
      String groupPrefix, @Nullable String enabledBy, Mapping<?> mapping, String... groupDefaults)
      throws Exception {
    int suppliedBefore = supplied;
    Boolean on = enabledBy == null ? null : bool(get(groupPrefix.concat(enabledBy), null));
    boolean failedBefore = failed;
    boolean outerAbsent = absent;
    int turn = optionalGroups++;
    if (accepted) {
      absent |= !present.get(turn);
    } else {
      present.add(false);
    }
    V config = group(groupPrefix, mapping, groupDefaults);
    present.set(turn, on == null ? supplied > suppliedBefore : on);
    if (!present.get(turn)) {
      failed = failedBefore;
      supplied = suppliedBefore;
    }
    absent = outerAbsent;
    return config;
  }

  /** Reads a list of configs, which must account for every name under its prefix. */
  public <V> List<V> listGroup(String groupPrefix, Mapping<?> mapping, String... groupDefaults)
      throws Exception {
    hasGroups = true;
    hasLists = true;
    Set<String> unread = namesUnder(groupPrefix);
    List<V> items = new ArrayList<>();
    while (!unread.isEmpty() && !declined) {
      int suppliedBefore = supplied;
      int first = sought.size();
      String item = groupPrefix.concat(String.valueOf(items.size())).concat("_");
      items.add(group(item, mapping, groupDefaults));
      declined |= supplied == suppliedBefore;
      for (int i = first; i < sought.size(); i++) {
        unread.remove(sought.get(i));
      }
    }
    return Collections.unmodifiableList(items);
  }

  /** Returns the text that chooses a sealed type's variant, or empty text if none does. */
  public String variant(String typePrefix) {
    hasGroups = true;
    String type = get(typePrefix.concat("TYPE"));
    // Any variant's variable would make an optional group present.
    declined |= type == null && !namesUnder(typePrefix).isEmpty();
    return type == null ? "" : type;
  }

  /** Declines, unless the group that is being read turns out to be absent. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <V> @Nullable V fail() {
    failed = true;
    return null;
  }

  /** For a mapping that has no direct method, and whose variables are therefore unknown. */
  void decline() {
    declined = true;
  }

  private long whole(String text, long min, long max) {
    boolean negative = text.startsWith("-");
    long digits = digits(text, negative ? 1 : 0, text.length());
    long value = negative ? -digits : digits;
    failed |= digits < 0 || value < min || value > max;
    return value;
  }

  /** Returns the value of 1 to 18 ASCII digits, or -1 for any other text. */
  private static long digits(String text, int start, int end) {
    long value = end <= start || end - start > 18 ? -1 : 0;
    for (int i = start; i < end && value >= 0; i++) {
      int digit = text.charAt(i) - '0';
      value = digit < 0 || digit > 9 ? -1 : value * 10 + digit;
    }
    return value;
  }

  private @Nullable Object[] names() {
    if (listed == null) {
      listed = variables.keySet().toArray();
    }
    return spend(listed.length) ? listed : new Object[0];
  }

  /** Counts comparisons of names, and returns whether to go on. */
  private boolean spend(int count) {
    comparisons += declined ? 0 : count;
    declined |= comparisons > MOST_COMPARISONS;
    return !declined;
  }

  private Set<String> namesUnder(String groupPrefix) {
    String start = prefix.concat(groupPrefix);
    int length = start.length() - (start.endsWith("_") ? 1 : 0);
    Set<String> names = new HashSet<>();
    for (Object name : names()) {
      // Windows finds a variable in any case.
      if (name instanceof String text && text.regionMatches(true, 0, start, 0, length)) {
        names.add(text);
      }
    }
    return names;
  }

  /** Accepts what was read, unless some other name may have been meant for a setting. */
  private boolean conclude() {
    declined |= failed;
    int[] letters = new int[unset.size()];
    int firsts = 0;
    int lasts = 0;
    for (int i = 0; i < letters.length; i++) {
      String name = unset.get(i);
      letters[i] = letters(name);
      firsts |= end(name.charAt(0));
      lasts |= end(name.charAt(name.length() - 1));
    }
    // Among many names, it pays to pass over those that were read first.
    boolean many = sought.size() > FEW_NAMES;
    for (Object listedName : names()) {
      if (!(listedName instanceof String name) || name.isEmpty() || (many && wasSought(name))) {
        continue;
      }
      char last = name.charAt(name.length() - 1);
      // Another tool's way to give an item: HOSTS_0, or Nodes__0__Host.
      if ((last <= '9' || last == ']' || last == '_') && !wasSought(name) && spend(sought.size())) {
        for (int i = 0; i < sought.size(); i++) {
          declined |= name.startsWith(sought.get(i));
        }
      }
      if (hasLists && (name.indexOf("__", 1) > 0 || name.contains("[") || name.contains("."))) {
        declined = true;
      }
      // One slip leaves one end of a name alone, and changes at most two of its letters.
      if (((firsts & end(name.charAt(0))) | (lasts & end(last))) != 0 && spend(letters.length)) {
        int own = letters(name);
        for (int i = 0; i < letters.length; i++) {
          if (Integer.bitCount(own ^ letters[i]) <= 2 && !wasSought(name)) {
            declined |= Spelling.isNear(unset.get(i), name);
          }
        }
      }
    }
    accepted = !declined;
    return accepted;
  }

  private boolean wasSought(String name) {
    if (known == null) {
      known = new HashSet<>(sought);
    }
    return known.contains(name);
  }

  /** Returns a letter's bit, in either case. A separator may stand before any letter. */
  private static int end(char c) {
    return c == '_' || c < '0' ? -1 : 1 << c;
  }

  /** Returns a bit for each letter that occurs an odd number of times, in either case. */
  private static int letters(String name) {
    int letters = 0;
    for (int i = 0; i < name.length(); i++) {
      letters ^= 1 << name.charAt(i);
    }
    return letters & ~SEPARATORS;
  }
}

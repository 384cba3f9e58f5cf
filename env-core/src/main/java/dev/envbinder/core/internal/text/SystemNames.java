package dev.envbinder.core.internal.text;

import java.util.Locale;
import java.util.Set;

/** The variables that operating systems, shells and the JVM's launchers set or read. */
public final class SystemNames {
  private static final Set<String> NAMES =
      Set.of(
          ("APPDATA CLASSPATH COLUMNS COMPUTERNAME COMSPEC DISPLAY EDITOR HOME HOMEDRIVE HOMEPATH"
                  + " HOSTNAME JAVA_HOME JAVA_OPTS JAVA_TOOL_OPTIONS JAVA_VERSION JDK_JAVA_OPTIONS"
                  + " LANG LANGUAGE LINES LOCALAPPDATA LOGNAME MAIL OLDPWD OS PAGER PATH PATHEXT"
                  + " PROMPT PWD SHELL SHLVL SYSTEMROOT TEMP TERM TMP TMPDIR TZ USER USERDOMAIN"
                  + " USERNAME USERPROFILE VISUAL WINDIR _")
              .split(" ", -1));

  private SystemNames() {}

  public static boolean contains(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return NAMES.contains(upper) || upper.startsWith("LC_") || upper.startsWith("XDG_");
  }
}

package dev.envbinder.core.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells names that are alike on purpose, such as NODE_IP and NODE_ID, from a typo. */
public final class Neighbours {
  private static final int LONGEST_ABBREVIATION = 2;

  /** Words that are one slip from another of them, and that people set side by side. */
  private static final Set<String> FAMILIAR =
      Set.of(
          ("HTTP HTTPS SMTP SMTPS FTP FTPS SFTP TFTP LDAP LDAPS IMAP IMAPS AMQP AMQPS MQTT MQTTS"
                  + " GRPC GRPCS RPC REDIS REDISS RTMP RTMPS RTSP SIP SIPS SNMP TLS MTLS SSL SSH"
                  + " SSO UID GID PID SID PUID PGID SQS SNS SES SMS STS EKS ECS ECR CPU GPU TPU"
                  + " RPM RPS TPM TPS QPS API APP MYSQL MSSQL NODE MODE CODE ROLE RULE TEST TEXT"
                  + " TTL TTY POP3 POP3S STUN STUNS TURN TURNS COAP COAPS DTLS JDBC ODBC JMX JMS GCP"
                  + " GCS RSA DSA JWT JWK JDK SDK NDK NPM PNPM LMTP SMPP TCP MCP CSV TSV")
              .split(" ", -1));

  private Neighbours() {}

  /** Whether two names that are {@linkplain Spelling#isNear near} likely mean different things. */
  public static boolean areDistinct(String one, String other) {
    List<String> a = wordsOf(one);
    List<String> b = wordsOf(other);
    while (!a.isEmpty() && !b.isEmpty() && a.get(0).equals(b.get(0))) {
      a.remove(0);
      b.remove(0);
    }
    while (!a.isEmpty() && !b.isEmpty() && a.get(a.size() - 1).equals(b.get(b.size() - 1))) {
      a.remove(a.size() - 1);
      b.remove(b.size() - 1);
    }
    String first = String.join("", a);
    String second = String.join("", b);
    return !first.equals(second)
        && (Math.min(first.length(), second.length()) <= LONGEST_ABBREVIATION
            || !digitsOf(first).equals(digitsOf(second))
            || (FAMILIAR.contains(first) && FAMILIAR.contains(second)));
  }

  private static List<String> wordsOf(String name) {
    return new ArrayList<>(List.of(Names.upperSnake(name).split("_", -1)));
  }

  private static String digitsOf(String word) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      digits.append(Character.isDigit(word.charAt(i)) ? word.substring(i, i + 1) : "");
    }
    return digits.toString();
  }
}

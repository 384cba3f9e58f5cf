package dev.envbinder.convert;

import static java.net.InetSocketAddress.createUnresolved;
import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.Currency;
import java.util.EnumSet;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

class JdkTypesTest {
  @Test
  void socketAddresses() throws Exception {
    Converter<InetSocketAddress> addresses = Converters.socketAddress();
    Cases.of(addresses)
        .spells(createUnresolved("my_db", 5432), "my_db:5432", " my_db:5432\n")
        .spells(createUnresolved("localhost", 0), "localhost:0")
        .spells(createUnresolved("::1", 80), "[::1]:80")
        .spells(new InetSocketAddress(80), ":80")
        .refuses("no port", "db")
        .refuses("bad port", "db:65536")
        .refuses("no scheme", "tcp://db:80");
    InetAddress resolved = InetAddress.getByAddress("db", new byte[] {127, 0, 0, 1});
    assertThat(addresses.format(new InetSocketAddress(resolved, 1))).isEqualTo("db:1");
  }

  @Test
  void currencies() {
    Cases<Currency> cases = Cases.of(Converters.currency());
    cases
        .spells(Currency.getInstance("EUR"), "EUR", " eur ")
        .refuses("EUR", "", "euro", "$", "QQQ");
    Currency.getAvailableCurrencies().forEach(each -> cases.spells(each, each.getCurrencyCode()));
  }

  @Test
  @SuppressWarnings("ThreeLetterTimeZoneID")
  void timeZones() {
    Cases<TimeZone> cases = Cases.of(Converters.timeZone());
    cases
        .spells(TimeZone.getTimeZone("GMT+02:00"), "GMT+02:00", "+02:00", "UTC+2", " GMT+2 ")
        .spells(TimeZone.getTimeZone("UTC"), "UTC", "Z")
        .spells(TimeZone.getTimeZone("PST"), "PST")
        .refuses("time zone", "", "Tokyo", "Europe/Pariss", "europe/paris", "GMT+25")
        .cannotWrite(new SimpleTimeZone(1, "Mine"));
    ZoneId.getAvailableZoneIds().forEach(id -> cases.spells(TimeZone.getTimeZone(id), id));
  }

  @Test
  void enumSets() {
    var days = Converters.enumSet(DayOfWeek.class, Converters.enumeration(DayOfWeek.values()), ";");
    Cases.of(days)
        .spells(EnumSet.of(MONDAY, FRIDAY), "MONDAY;FRIDAY", "friday; monday;FRIDAY")
        .spells(EnumSet.noneOf(DayOfWeek.class), "[]", "")
        .refuses("bad item 2", "monday;someday");
    days.parse("monday").clear();
    assertThat(days.parse("monday")).containsExactly(MONDAY);
  }
}

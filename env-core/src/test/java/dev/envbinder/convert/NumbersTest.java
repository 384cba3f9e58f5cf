package dev.envbinder.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private static final String HUGE = "9".repeat(1 << 20);

  @Test
  void integers() {
    Cases.of(Converters.integer())
        .spells(10, "10", "010", "+10", " 10\t", "1_0", "1e1", "1.0E+01", "100e-1")
        .spells(99, "99", "9_9")
        .refuses("whole number", ".0")
        .spells(3_145_728, "3145728", "3.145728e+06")
        .spells(Integer.MIN_VALUE, "-2147483648")
        .spells(0, "0", "-0", "0".repeat(30))
        .refuses("whole number", "", "-", "1,000", "1.000", "1.0", "1.5e0", "1 000", "0x1F", "5L")
        .refuses("whole number", "_1", "1_", "1__0", "--1", "\u0664\u0662", "\uff11", "1e")
        .refuses("-2147483648 to 2147483647", "2147483648", "-2147483649", "1e30")
        .refuses("10000 digits", "1e999999999", "1e-999999999", "1e99999999999", HUGE);
    Cases.of(Converters.byteInteger()).spells((byte) -128, "-128", " -128").refuses("127", "128");
    Cases.of(Converters.shortInteger()).spells((short) 7, "7", "+7").refuses("32767", "32768");
    Cases.of(Converters.longInteger())
        .spells(Long.MAX_VALUE, "9223372036854775807", "9.223372036854775807e18")
        .refuses("range", "9223372036854775808");
    Cases.of(Converters.bigInteger())
        .spells(BigInteger.TEN.pow(20), "100000000000000000000", "1e20")
        .spells(BigInteger.TEN.pow(9999), "1" + "0".repeat(9999))
        .refuses("10000 digits", "1e999999999", HUGE, "1e10001")
        .refuses("no comma", "x".repeat(10_000))
        .cannotWrite(BigInteger.TEN.pow(10_000));
  }

  @Test
  void decimals() {
    Cases.of(Converters.doubleNumber())
        .spells(0.5, "0.5", ".5", "+0.50", "5e-1", " 0.5 ")
        .spells(-0.0, "-0.0", "-0", "-0e0")
        .spells(1000.0, "1000.0", "1_000", "1000.")
        .refuses("not a number", "0,5", "NaN", "Infinity", "30d", "1f", "0x1p3", ".", "1.2.3", HUGE)
        .refuses("too large", "1e309")
        .refuses("too close to zero", "1e-400")
        .cannotWrite(Double.NaN);
    Cases.of(Converters.floatNumber())
        .spells(0.1f, "0.1", "1e-1")
        .refuses("too large for a float", "1e39")
        .cannotWrite(Float.NEGATIVE_INFINITY);
    Cases.of(Converters.bigDecimal())
        .spells(new BigDecimal("1.50"), "1.50", "150e-2")
        .spells(new BigDecimal("1e-8"), "0.00000001")
        .spells(new BigDecimal("1e3"), "1E+3")
        .spells(new BigDecimal("1e-50"), "0." + "0".repeat(49) + "1")
        .spells(new BigDecimal("1e-51"), "1E-51")
        .spells(new BigDecimal("1e10000"), "1E+10000")
        .refuses("not a number", "1e999999999", "1,5", "\u0661");
  }

  @Test
  void boundedNumbers() {
    Cases.of(Converters.unsigned(Converters.integer()))
        .spells(0, "0")
        .refuses("zero or more", "-1")
        .refuses("out of range (0 to 2147483647)", "4294967295", "-4294967295", "1e30")
        .refuses("whole number", "x")
        .cannotWrite(-1);
    Cases.of(Converters.unsigned(Converters.byteInteger())).refuses("(0 to 127)", "200");
    Cases.of(Converters.unsigned(Converters.longInteger()))
        .refuses("(0 to 9223372036854775807)", "18446744073709551615");
    Cases.of(Converters.unsigned(Converters.bigDecimal()))
        .spells(BigDecimal.ZERO, "0")
        .refuses("zero or more", "-1e-999");
    Cases.of(Converters.port())
        .spells(0, "0")
        .spells(65_535, "65535", " 65_535 ")
        .refuses("is not a port (0 to 65535)", "65536", "-1", "80x", "4294967376", "tcp://h:80")
        .cannotWrite(70_000);
    Cases.of(Converters.gzipLevel())
        .spells(-2, "huffman-only", "HUFFMAN_ONLY")
        .spells(-1, "-1", "default")
        .spells(0, "0", "no-compression")
        .spells(1, "1", "Best-Speed")
        .spells(9, "9", "best_compression")
        .refuses("best-speed", "10", "-2", "fast")
        .cannotWrite(10);
  }

  /** The rule for secrets knows these three by equality. */
  @Test
  void portsAndSizesEqualOnlyThemselves() {
    assertThat(List.of(Converters.port(), Converters.byteSize(), Converters.intByteSize()))
        .isEqualTo(List.of(Converters.port(), Converters.byteSize(), Converters.intByteSize()))
        .doesNotHaveDuplicates()
        .doesNotContain(Converters.integer(), Converters.longInteger(), Converters.gzipLevel());
  }

  @Test
  void byteSizes() {
    Cases.of(Converters.byteSize())
        .spells(512L, "512", "512B", "0.5k", "5.12e2")
        .spells(10_000_000L, "10MB", "10 mb", "0.01GB", "1e+07")
        .spells(10L << 20, "10MiB", "10Mi", "10m", "10M", "10_240KiB")
        .spells(0L, "0", "0GiB")
        .spells(1024L, "1KiB")
        .spells(7L << 60, "7EiB", "7e")
        .refuses("not a size", "", "MB", "0X", "10X", "10MiBs", "1,5GB", "1e999999999k", HUGE)
        .refuses("whole number of bytes", "-1", "8EiB", "0.1KiB", "1.000")
        .cannotWrite(-1024L);
    Cases.of(Converters.intByteSize()).spells(1 << 30, "1GiB").refuses("2147483647", "2g");
  }

  @Test
  void durations() {
    Cases.of(Converters.duration())
        .spells(Duration.ofMinutes(90), "1h30m", "1.5h", "90 Minutes", "1 hour 30 min", "PT1H30M")
        .spells(Duration.ofDays(7), "7d", "1w", "P7D", "p6dt24h", "+168H")
        .spells(Duration.ofMillis(-1500), "-1s500ms", "-1.5s", "PT-1.5S", "-PT1.5S")
        .spells(Duration.ofNanos(2001), "2us1ns", "2.001\u00b5s")
        .spells(Duration.ZERO, "0s", "0", " 0 ", "0.0")
        .spells(Duration.ofDays(200_000), "200000d")
        .refuses("unit", "30", "1.5", "-1", "1h30", "1y", "P1M", "PT", "", "s", "1h-5m", "1,5h")
        .refuses("minutes or months", "1M")
        .refuses("nanoseconds", "0.5ns")
        .refuses("too long", "999999999999999999d", "9223372036854775808s")
        .spells(Duration.ofSeconds(1), "1s", "0".repeat(198) + "1s")
        .refuses("not a duration", "0".repeat(199) + "1s")
        .spells(Duration.ofDays(200_001), "200001d", "100000d100001d")
        .refuses("not a duration", "1e999999999", HUGE + "s");
    Cases.of(Converters.duration(ChronoUnit.SECONDS))
        .spells(Duration.ofSeconds(30), "30s", "30", "3e1", "0.5m")
        .spells(Duration.ofMillis(1500), "1s500ms", "1.5")
        .refuses("not a duration", "1m30");
    Cases.of(Converters.duration(ChronoUnit.WEEKS)).spells(Duration.ofDays(14), "14d", "2");
    assertThatIllegalArgumentException().isThrownBy(() -> Converters.duration(ChronoUnit.MONTHS));
  }
}

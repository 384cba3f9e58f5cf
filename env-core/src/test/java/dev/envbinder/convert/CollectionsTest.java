package dev.envbinder.convert;

import static dev.envbinder.convert.Converters.integer;
import static dev.envbinder.convert.Converters.list;
import static dev.envbinder.convert.Converters.map;
import static dev.envbinder.convert.Converters.set;
import static dev.envbinder.convert.Converters.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.envbinder.core.internal.text.Refusal;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  @Test
  void lists() {
    Cases.of(list(string()))
        .spells(List.of("a", "b"), "a,b", " a ,, b,", "[ \"a\" , \"\\u0062\" ] ")
        .spells(List.of(), "[]", "", " , ", "[ ]")
        .spells(List.of("a,b", " c", ""), "[\"a,b\",\" c\",\"\"]")
        .spells(List.of("[a]"), "[\"[a]\"]")
        .spells(List.of("1.10", "true"), "1.10,true", "[1.10, true]")
        .refuses("JSON array", "[a, b]", "['a','b']", "[\"a\",]", "[\"a\"", "[null]", "[[\"a\"]]")
        .refuses("JSON array", "[::1],[::2]", "[\"a\"],[\"b\"]", "[\"c:\\dir\"]", "[1,000]", "[1-]")
        .spells(List.of("-1", "0", "false"), "-1,0,false", "[-1, 0, false]")
        .refuses("JSON array", "[.5]", "[-01]", "[\"\\u12xy\"]", "[\"a", "[\"a\",1")
        .cannotWrite(Arrays.asList("a", null));
    assertThat(Cases.refusal(list(string()), "[1 2]").detail()).isEqualTo("at character 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> list(string()).format(Arrays.asList("a", null)))
        .withMessageContaining("item 2");
    assertThat(list(list(list(integer()))).parse("[[[1], [2]]]"))
        .containsExactly(List.of(List.of(1), List.of(2)));
    Cases.of(list(Converters.hostPort()))
        .spells(
            List.of(new HostPort("::1", 80), new HostPort("::2", 80)),
            "[\"[::1]:80\",\"[::2]:80\"]",
            "[::1]:80,[::2]:80");
    Cases.of(list(integer(), " "))
        .spells(List.of(1, 2), "1 2", " 1   2 ")
        .refuses("bad item 2, which is not a whole number", "1 x");
    Cases.of(list(string(), "::")).spells(List.of("a:", "b"), "[\"a:\",\"b\"]");
    Cases.of(list(list(integer())))
        .spells(List.of(List.of(1, 2), List.of()), "[\"1,2\",\"[]\"]", "[[1, 2], []]");
    assertThat(list(string()).parse("a")).isUnmodifiable();
    assertThatIllegalArgumentException().isThrownBy(() -> list(string(), ""));
  }

  @Test
  void anItemFailsByPositionWhateverItsConverterDoes() {
    RuntimeException failure = new IllegalStateException("no");
    Converter<String> picky =
        text -> {
          if (text.equals("throw")) {
            throw failure;
          }
          return text.equals("null") ? null : text;
        };
    Refusal refusal = Cases.refusal(list(picky), "a,throw");
    assertThat(refusal.complaint()).contains("item 2");
    assertThat(refusal.foreign()).isSameAs(failure);
    Cases.of(list(picky)).refuses("item 3, which was converted to null", "a,b,null");
  }

  @Test
  void setsAndArrays() {
    assertThat(set(integer()).parse("3,1,03,2")).containsExactly(3, 1, 2).isUnmodifiable();
    Cases.of(Converters.array(int[].class, integer(), ";"))
        .spells(new int[] {1, 2}, "1;2", "[1,2]")
        .spells(new int[0], "[]", "");
    Cases.of(Converters.array(String[].class, string(), ","))
        .spells(new String[] {"a"}, "a")
        .cannotWrite(new String[] {null});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Converters.array(List.class, string(), ","));
  }

  @Test
  void urlsOfOneAddressStayApart() {
    Converter<URL> url = Converters.javaUrl();
    Set<URL> urls = set(url).parse("http://localhost,http://127.0.0.1,http://localhost");
    assertThat(set(url).format(urls)).isEqualTo("http://localhost,http://127.0.0.1");
    assertThat(urls.size()).isEqualTo(2);
    assertThat(List.of(url.parse("http://localhost"), url.parse("file:/a"), "http://localhost"))
        .map(urls::contains)
        .containsExactly(true, false, false);
  }

  @Test
  void maps() {
    Cases.of(map(string(), string()))
        .spells(Map.of("a", "x?q=2"), "a=x?q=2", " a = x?q=2 ,", "{ \"a\" : \"x?q=2\" }")
        .spells(Map.of("a", ""), "a=", "[\"a=\"]")
        .spells(Map.of("a=b", "c,d"), "{\"a=b\":\"c,d\"}")
        .spells(Map.of("a=b", "c"), "{\"a=b\":\"c\"}")
        .spells(Map.of("", "c"), "{\"\":\"c\"}")
        .spells(Map.of("a ", "c"), "{\"a \":\"c\"}")
        .spells(Map.of("a", " c"), "{\"a\":\" c\"}")
        .spells(Map.of("{a", "b"), "{\"{a\":\"b\"}", "{a=b")
        .spells(Map.of(), "{}", "")
        .refuses("JSON object", "{a\":1}", "{\"a\" 1}")
        .refuses("entry 2, which is not key=value", "a=1,b", "a=1,=2")
        .refuses("repeated key, in entry 2", "a=1,a=1", "{\"a\":1,\"a\":2}")
        .refuses("JSON object", "{a=1}", "{'a':1}", "{\"a\":null}", "{\"a\":\"b=c\"", "{\"a\":{}}");
    Cases.of(map(integer(), list(integer()), ";"))
        .spells(Map.of(1, List.of(2, 3)), "1=2,3", "{\"1\": [2, 3]}")
        .refuses("repeated key", "1=2;01=3")
        .refuses("key in entry 1", "x=1")
        .refuses("value in entry 2, which has a bad item 1", "1=1;2=x");
    assertThat(map(string(), integer()).parse("z=1,a=2").keySet()).containsExactly("z", "a");
    assertThat(map(string(), integer()).parse("z=1")).isUnmodifiable();
    for (String separator : List.of("", "=>")) {
      assertThatIllegalArgumentException().isThrownBy(() -> map(string(), string(), separator));
    }
  }
}

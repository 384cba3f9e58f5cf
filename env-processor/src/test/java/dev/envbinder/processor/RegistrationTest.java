package dev.envbinder.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.envbinder.EnvBinder;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How build tools find the processor, and how the library holds on to a binder. */
class RegistrationTest {
  @TempDir Path scratch;

  @Test
  void theProcessorIsAServiceAndIsolating() throws Exception {
    assertThat(ServiceLoader.load(Processor.class).stream().<Object>map(found -> found.type()))
        .contains(EnvProcessor.class);
    try (InputStream in =
        EnvProcessor.class.getResourceAsStream(
            "/META-INF/gradle/incremental.annotation.processors")) {
      assertThat(new String(in.readAllBytes(), UTF_8).lines())
          .containsExactly(EnvProcessor.class.getName() + ",isolating");
    }
  }

  /** Gradle wraps the environment and the filer in the same way. */
  @Test
  void eachFileHasItsConfigAsItsOneOriginatingElement() throws Exception {
    List<String> created = new ArrayList<>();
    Processor watched =
        wrap(
            Processor.class,
            new EnvProcessor(),
            (target, method, arguments) -> {
              if (method.getName().equals("init")) {
                arguments[0] = watch((ProcessingEnvironment) arguments[0], created);
              }
              return method.invoke(target, arguments);
            });

    new Build(Compiler.JAVAC, "accepted/shop").processors(watched).into(scratch).clean();

    assertThat(created)
        .containsExactlyInAnyOrder(
            "shop.Shop_Binder [shop.Shop]",
            "META-INF/proguard/envbinder-shop.Shop_Binder.pro [shop.Shop]",
            "META-INF/native-image/envbinder/shop.Shop_Binder/reflect-config.json [shop.Shop]",
            "META-INF/envbinder/shop.Shop.txt [shop.Shop]",
            "shop.Mailer_Binder [shop.Mailer]",
            "META-INF/proguard/envbinder-shop.Mailer_Binder.pro [shop.Mailer]",
            "META-INF/native-image/envbinder/shop.Mailer_Binder/reflect-config.json [shop.Mailer]",
            "META-INF/envbinder/shop.Mailer.txt [shop.Mailer]");
  }

  @Test
  void aBinderPinsNoClassLoader() throws Exception {
    WeakReference<ClassLoader> loader =
        use(new Build(Compiler.JAVAC, "accepted/shop").into(scratch));

    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }

    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> use(Compiled compiled) throws Exception {
    try (URLClassLoader loader = compiled.loader()) {
      Class<?> shop = loader.loadClass("shop.Shop");
      Object config = Binds.bind(shop, "SHOP_API_KEY=k", "SHOP_CACHE_SERVER=cache:1");
      assertThat(EnvBinder.marshal(config)).containsEntry("SHOP_PORT", "8080");
      assertThat(Binds.problems(shop)).isNotEmpty();
      assertThat(Binds.violations(loader.loadClass("shop.Mailer"), "SENDER=x", "RELAY=r"))
          .containsExactly("SENDER");
      return new WeakReference<>(loader);
    }
  }

  private static ProcessingEnvironment watch(ProcessingEnvironment real, List<String> created) {
    Filer filer =
        wrap(
            Filer.class,
            real.getFiler(),
            (target, method, arguments) -> {
              if (method.getName().startsWith("create")) {
                Object[] origins = (Object[]) arguments[arguments.length - 1];
                created.add(arguments[arguments.length - 2] + " " + List.of(origins));
              }
              return method.invoke(target, arguments);
            });
    return wrap(
        ProcessingEnvironment.class,
        real,
        (target, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(target, arguments));
  }

  private interface Interceptor {
    Object call(Object target, Method method, Object[] arguments) throws Exception;
  }

  private static <T> T wrap(Class<T> type, T target, Interceptor interceptor) {
    return type.cast(
        Proxy.newProxyInstance(
            RegistrationTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> interceptor.call(target, method, arguments)));
  }
}

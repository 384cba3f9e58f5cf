package dev.envbinder.benchmarks.warm;

import dev.envbinder.EnvBinder;
import dev.envbinder.EnvGroup;
import dev.envbinder.benchmarks.app.HandWritten;
import dev.envbinder.benchmarks.app.HandWrittenService;
import dev.envbinder.benchmarks.app.Service;
import dev.envbinder.benchmarks.app.Settings;
import dev.envbinder.benchmarks.app.Values;
import dev.envbinder.benchmarks.app.WithSmallRye;
import dev.envbinder.benchmarks.app.WithSpring;
import dev.envbinder.benchmarks.workload.Contender;
import dev.envbinder.benchmarks.workload.Shop;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Binding from a map. */
final class Binds {
  static final int SETTINGS = Settings.class.getRecordComponents().length;

  /** As many settings as wanted, twenty to an item. */
  record Chain(@EnvGroup("BRANCH_") List<Settings> branches) {}

  private Binds() {}

  static Callable<?> byHand() throws Exception {
    Map<String, String> variables = Shop.environment();
    return checked(Contender.HAND_WRITTEN, () -> HandWritten.bind(variables));
  }

  static Callable<?> envBinder() throws Exception {
    Map<String, String> variables = Shop.environment();
    return checked(Contender.ENVBINDER, () -> EnvBinder.bind(Settings.class, variables));
  }

  static Callable<?> smallRye() throws Exception {
    Map<String, String> properties = Shop.properties();
    return checked(Contender.SMALLRYE, () -> WithSmallRye.bind(properties));
  }

  static Callable<?> spring() throws Exception {
    Binder binder = new Binder(new MapConfigurationPropertySource(Shop.properties()));
    return checked(Contender.SPRING, () -> WithSpring.bind(binder));
  }

  static Callable<?> serviceByHand() {
    Map<String, String> variables = Shop.serviceEnvironment(Contender.HAND_WRITTEN);
    return () -> HandWrittenService.bind(variables);
  }

  static Callable<?> service() throws Exception {
    Map<String, String> variables = Shop.serviceEnvironment(Contender.ENVBINDER);
    Callable<?> bind = () -> EnvBinder.bind(Service.class, variables);
    Shop.check(Contender.ENVBINDER, Values.of(bind.call()), Shop.service());
    return bind;
  }

  static Callable<?> groups(int settings) throws Exception {
    Chain chain = new Chain(Collections.nCopies(settings / SETTINGS, Shop.settings()));
    Map<String, String> variables = EnvBinder.marshal(chain);
    Callable<Chain> bind = () -> EnvBinder.bind(Chain.class, variables);
    Checks.equal(bind.call(), chain);
    return bind;
  }

  private static Callable<?> checked(Contender contender, Callable<?> bind) throws Exception {
    Shop.check(contender, Values.of(bind.call()), Shop.settings());
    return bind;
  }
}

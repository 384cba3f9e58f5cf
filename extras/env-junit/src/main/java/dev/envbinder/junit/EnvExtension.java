package dev.envbinder.junit;

import dev.envbinder.EnvBinder;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Opens the scopes around each call into a test's code. Callbacks before and after the test would
 * not do, since JUnit may make each call on another thread, as it does for a timeout.
 */
final class EnvExtension implements BeforeEachCallback, InvocationInterceptor, ParameterResolver {
  @Override
  public void beforeEach(ExtensionContext context) {
    InitializerReads.check(context);
  }

  /** Lets a method's variables reach the field initializers of the instance that it runs on. */
  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.isAnnotated(Bound.class);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    TestEnvironment environment = new TestEnvironment();
    try {
      environment.open(context);
      if (parameter.getDeclaringExecutable() instanceof Constructor) {
        InitializerReads.watch(context, environment);
      }
      return EnvBinder.bind(parameter.getParameter().getType());
    } catch (RuntimeException e) {
      throw InitializerReads.explain(e, context);
    } finally {
      environment.close();
    }
  }

  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> call,
      ReflectiveInvocationContext<Constructor<T>> target,
      ExtensionContext context)
      throws Throwable {
    TestEnvironment environment = new TestEnvironment();
    try {
      environment.open(context);
      InitializerReads.watch(context, environment);
      return call.proceed();
    } catch (RuntimeException e) {
      throw InitializerReads.explain(e, context);
    } finally {
      environment.close();
    }
  }

  @Override
  public <T extends @Nullable Object> T interceptTestFactoryMethod(
      Invocation<T> call, ReflectiveInvocationContext<Method> target, ExtensionContext context)
      throws Throwable {
    return proceed(call, context);
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> call,
      DynamicTestInvocationContext target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> target,
      ExtensionContext context)
      throws Throwable {
    proceed(call, context);
  }

  private static <T extends @Nullable Object> T proceed(
      Invocation<T> call, ExtensionContext context) throws Throwable {
    TestEnvironment environment = new TestEnvironment();
    try {
      environment.open(context);
      return call.proceed();
    } finally {
      environment.close();
    }
  }
}

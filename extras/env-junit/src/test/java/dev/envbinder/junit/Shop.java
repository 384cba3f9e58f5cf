package dev.envbinder.junit;

import dev.envbinder.EnvConfig;

@EnvConfig(prefix = "SHOP_")
record Shop(String name, int port) {}

# A file as Spring Boot reads it. The keys outside "shop" are the framework's.
spring:
  application:
    name: shop
server:
  port: ${PORT:8080}

shop:
  public-url: http://localhost:${server.port}/${spring.application.name}
  db:
    url: jdbc:postgresql://${DB_HOST:localhost}/shop
    password: ${DB_PASSWORD:made-up-for-development}
  log-levels:
    root: DEBUG
    org.hibernate.SQL: DEBUG
  caches:
    - host: localhost
    - host: localhost
      port: 6380
  warehouses:
    eu-west:
      currency: EUR

---
spring:
  config:
    activate:
      on-profile: prod
shop:
  public-url: https://shop.example.org
  db:
    password: ${DB_PASSWORD}
  log-levels:
    root: WARN
  caches:
    - host: cache.example.org
  warehouses:
    us-east:
      currency: USD

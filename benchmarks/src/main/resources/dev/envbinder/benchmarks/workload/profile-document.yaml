---
spring:
  config:
    activate:
      on-profile: prod
shop:
  stage: PRODUCTION
  server:
    port: 8443
    tracing: true

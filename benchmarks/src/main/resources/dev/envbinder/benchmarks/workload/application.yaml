# What the placeholders below share
site:
  domain: example.com

shop:
  name: Corner Shop
  stage: DEVELOPMENT
  server:
    port: 8080
    tracing: false
    hosts:
      - ${site.domain}
      - www.${site.domain}
  database:
    url: postgresql://${DB_HOST:localhost}:${DB_PORT:5432}/shop
    user: shop
    password: ${DB_PASSWORD}
  upstreams:
    - name: payments
      url: https://pay.${site.domain}/v2
      retries: 5
    - name: stock
      url: https://stock.${site.domain}/v1
  storage:
    type: s3
    bucket: shop-media
    region: ${MEDIA_REGION:eu-west-1}
    token: ${MEDIA_TOKEN}
  mail:
    sender: orders@${site.domain}
    host: smtp.${site.domain}
    port: 587

shop:
  name: Corner shop
  pool-size: 4

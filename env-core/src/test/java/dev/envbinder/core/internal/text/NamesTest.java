package dev.envbinder.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource({
    "poolSize,POOL_SIZE",
    "db.pool-size,DB_POOL_SIZE",
    "baseURL,BASE_URL",
    "httpURLPrefix,HTTP_URL_PREFIX",
    "allowedIPs,ALLOWED_IPS",
    "s3Bucket,S3_BUCKET",
    "oauth2,OAUTH2",
    "K8S_HOST,K8S_HOST",
    "max_Size,MAX_SIZE",
    "id,ID"
  })
  void derivesAName(String member, String name) {
    assertThat(Names.upperSnake(member)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "TIMEOUT,TIMEOTU,true",
    "TIMEOUT,ITMEOUT,true",
    "TIMEOUT,TIMOUT,true",
    "TIMEOUT,TIMEOUTS,true",
    "TIMEOUT,TIMEOUY,true",
    "DB_HOST,db.host,true",
    "DB_HOST,DBHOST,true",
    "DB_HOST,db__hots,true",
    "TTL,ttl,true",
    "TIMEOUT,_IMEOUT_,true",
    "TTL,TTY,false",
    "HOST,HOME,false",
    "TIMEOUT,TIME,false",
    "DB_HOST,DB_PORT,false"
  })
  void recognizesASlip(String name, String typed, boolean near) {
    assertThat(Spelling.isNear(name, typed)).isEqualTo(near);
    assertThat(Spelling.isNear(typed, name)).isEqualTo(near);
  }
}

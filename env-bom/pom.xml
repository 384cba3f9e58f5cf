<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this would import its versions of Jackson and the rest too. -->
  <groupId>dev.envbinder</groupId>
  <artifactId>env-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <description>Keeps all of EnvBinder's artifacts on one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-binder</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-definitions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-redis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-junit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-spring-boot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.envbinder</groupId>
        <artifactId>env-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

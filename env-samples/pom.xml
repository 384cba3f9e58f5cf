<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.envbinder</groupId>
    <artifactId>envbinder-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>env-samples</artifactId>
  <description>Runnable programs that use only the public API.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- What -Psample runs: service, production, application or launcher. -->
    <sample>service</sample>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.envbinder</groupId>
      <artifactId>env-binder</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.envbinder</groupId>
      <artifactId>env-definitions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
    </dependency>
    <!-- For the production sample's own constraint and its YAML. -->
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <!-- Only so that the processor is built first. Your own project does not need this. -->
    <dependency>
      <groupId>dev.envbinder</groupId>
      <artifactId>env-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.envbinder</groupId>
              <artifactId>env-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sample</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.basedir}/${sample}</workingDirectory>
                  <arguments>
                    <argument>--module-path</argument>
                    <modulepath/>
                    <argument>--module</argument>
                    <argument>dev.envbinder.samples/dev.envbinder.samples.${sample}.Main</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

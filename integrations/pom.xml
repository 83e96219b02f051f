<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles both plugins and their launcher. `npm run plugins` runs it, and packs the classes into their jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- The group of every artifact, and the id of the Gradle plugin. -->
  <groupId>org.javadoccheck</groupId>
  <artifactId>javadoc-check-maven-plugin</artifactId>
  <version>${revision}</version>
  <packaging>maven-plugin</packaging>
  <name>javadoc-check</name>
  <description>Checks Java doc comments as javadoc would resolve them.</description>

  <prerequisites>
    <maven>${oldestMaven}</maven>
  </prerequisites>

  <properties>
    <!-- `npm run plugins` passes the package's version, and a folder of its own. -->
    <revision>0-SNAPSHOT</revision>
    <outputFolder>${project.basedir}/target</outputFolder>
    <oldestMaven>3.6.3</oldestMaven>
    <oldestGradle>7.6</oldestGradle>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- The build tools provide all of these, so the plugins bring no library into a user's build. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${oldestMaven}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.15.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>${oldestGradle}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${outputFolder}</directory>
    <sourceDirectory>launcher</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>maven</source>
                <source>gradle</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <release>8</release>
          <proc>none</proc>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <!-- Newer compilers warn that Java 8 is old. -->
            <arg>-Xlint:all,-options</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.1</version>
        <configuration>
          <goalPrefix>javadoc-check</goalPrefix>
          <mojoDependencies>
            <dependency>org.apache.maven:maven-plugin-api</dependency>
          </mojoDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

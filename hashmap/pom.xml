<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.std4j</groupId>
    <artifactId>std4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>std4j-hashmap</artifactId>
  <name>std4j hashmap</name>
  <description>UnorderedMap and UnorderedSet: hash containers with C++'s iterators.</description>

  <dependencies>
    <dependency>
      <groupId>org.std4j</groupId>
      <artifactId>std4j-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.std4j</groupId>
      <artifactId>std4j-adapters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>${guava.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <offlineLinks>
              <offlineLink>
                <url>../../std4j-core/apidocs</url>
                <location>${apidocs}/std4j-core/apidocs</location>
              </offlineLink>
              <offlineLink>
                <url>../../std4j-adapters/apidocs</url>
                <location>${apidocs}/std4j-adapters/apidocs</location>
              </offlineLink>
            </offlineLinks>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

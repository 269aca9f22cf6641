<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.std4j</groupId>
    <artifactId>std4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>std4j-algorithms</artifactId>
  <name>std4j algorithms</name>
  <description>The C++ standard algorithms, over std4j's iterators.</description>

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
      <groupId>org.std4j</groupId>
      <artifactId>std4j-codegen</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.std4j</groupId>
      <artifactId>std4j-hashmap</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
      <version>${vavr.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate</id>
            <phase>generate-sources</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing, which takes too long for CI: see docs/testing.md. -->
    <profile>
      <id>mutation</id>
      <properties>
        <targetClasses>org.std4j.algorithms.*</targetClasses>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <targetTests>org.std4j.algorithms.*Test</targetTests>
              <!-- Generated code: Std, and the twins of the float kernels. -->
              <excludedClasses>
                <class>org.std4j.algorithms.Std</class>
                <class>~.*\.(Byte|Char|Short|Int|Long|Double)(ArrayLoops|SortKernel)</class>
              </excludedClasses>
              <excludedTestClasses>*.CompileTimeTest</excludedTestClasses>
              <!-- A copy of a kernel is made from its class file, and so would escape mutation. -->
              <jvmArgs>-Dstd4j.specialize=false,-Xmx1g</jvmArgs>
              <timeoutConstant>1500</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

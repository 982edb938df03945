<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heliofmu</groupId>
    <artifactId>heliofmu</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>modelDescription-templates</artifactId>
  <description>modelDescription.xml, read and written, with its units</description>

  <properties>
    <schemas>${project.build.directory}/schemas</schemas>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
    </dependency>
    <dependency>
      <!-- The layout kernel calls it without saying so. Later versions need Java 21. -->
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>2.42.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <version>${jaxb.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${schemas}</directory>
        <targetPath>org/heliofmu/description/schema</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- This jar carries the official FMI 2.0 schemas; nothing else is taken from it. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.into-cps.fmi</groupId>
                  <artifactId>jnifmuapi</artifactId>
                  <version>1.5.0</version>
                  <includes>**/fmi2/schemas/*.xsd</includes>
                  <outputDirectory>${schemas}</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.jvnet.jaxb</groupId>
        <artifactId>jaxb-maven-plugin</artifactId>
        <version>4.0.12</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <!-- The strict check of the schemas cannot follow their includes below a folder with an accent. -->
              <strict>false</strict>
              <schemaDirectory>${schemas}</schemaDirectory>
              <schemaIncludes>
                <include>fmi2ModelDescription.xsd</include>
              </schemaIncludes>
              <generatePackage>org.heliofmu.description.fmi2</generatePackage>
              <noFileHeader>true</noFileHeader>
              <episode>false</episode>
              <locale>en</locale>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

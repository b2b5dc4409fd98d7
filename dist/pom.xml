<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>dist</artifactId>
  <packaging>pom</packaging>
  <description>The zips that planners unpack and run.</description>

  <properties>
    <!-- Where the generated parts of the zips are gathered. -->
    <staging>${project.build.directory}/staging</staging>
    <zip.name>psishop-${project.version}</zip.name>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The app's jar holds the version that its test libraries ask for, which this module cannot
           see. LicencesIT fails if the list of libraries differs from the jar. -->
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava</artifactId>
        <version>33.8.0-jre</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>app</artifactId>
      <version>${project.version}</version>
      <classifier>all</classifier>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Nothing of an earlier build may reach a zip. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>empty-staging</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${staging}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.4.0</version>
        <executions>
          <execution>
            <id>list-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <acceptPomPackaging>true</acceptPomPackaging>
              <excludedScopes>test</excludedScopes>
              <excludedGroups>org\.psishop</excludedGroups>
              <failOnMissing>true</failOnMissing>
              <fileTemplate>${project.basedir}/src/assembly/third-party.ftl</fileTemplate>
              <outputDirectory>${staging}/licenses</outputDirectory>
              <!-- An SPDX name, then what the libraries call it. -->
              <licenseMerges>
                <merge>Apache-2.0|Apache 2|Apache 2.0|Apache License, Version 2.0|The Apache License, Version 2.0</merge>
                <merge>Apache-2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</merge>
                <merge>Apache-2.0|Apache Software License - Version 2.0</merge>
                <merge>MIT|The MIT License</merge>
                <merge>BSD-2-Clause|The BSD 2-Clause License</merge>
                <merge>BSD-3-Clause|BSD 3-Clause|BSD 3-Clause license</merge>
                <merge>EPL-1.0|Eclipse Public License - v 1.0</merge>
                <merge>EPL-2.0|EPL 2.0</merge>
                <merge>MPL-1.1|Mozilla Public License Version 1.1</merge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>gather-notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.psishop</excludeGroupIds>
              <includes>**/*LICENSE*,**/*NOTICE*,**/COPYING*</includes>
              <outputDirectory>${staging}/licenses</outputDirectory>
              <markersDirectory>${staging}/markers</markersDirectory>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <stripVersion>true</stripVersion>
              <stripType>true</stripType>
              <fileMappers>
                <mapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
              </fileMappers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>take-from-jar</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java jar="${org.psishop:app:jar:all}" fork="true" failonerror="true" logError="true"
                  output="${staging}/psishop-completion.bash">
                  <arg value="completion"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>plain-zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>${zip.name}</finalName>
              <descriptors>
                <descriptor>src/assembly/plain.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- A module without a jar compiles its tests only if asked. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <goals>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <plain.zip>${project.build.directory}/${zip.name}.zip</plain.zip>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A second zip, with a Java runtime of its own. -->
    <profile>
      <id>runtime</id>
      <properties>
        <!-- The jmods of another platform's JDK give a zip for that platform. -->
        <runtime.jmods>${java.home}/jmods</runtime.jmods>
        <!-- What jdeps finds in the app's jar. -->
        <runtime.modules>java.desktop,java.instrument,java.logging,java.management,java.naming,java.net.http,java.rmi,java.scripting,java.security.jgss,java.sql,java.xml,jdk.unsupported</runtime.modules>
        <!-- What it cannot find: encodings such as Shift-JIS and GBK, and the names of months. -->
        <runtime.services>jdk.charsets,jdk.localedata</runtime.services>
        <runtime.languages>en,de,fr,es,it,nl,pt</runtime.languages>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>link-runtime</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <fail message="${runtime.jmods} holds no java.base.jmod. Set runtime.jmods to the absolute path of a JDK's jmods folder.">
                      <condition>
                        <not>
                          <available file="${runtime.jmods}/java.base.jmod"/>
                        </not>
                      </condition>
                    </fail>
                    <!-- The jmods say which platform they are for, such as windows-amd64. -->
                    <exec executable="${java.home}/bin/jmod" failonerror="true" logError="true">
                      <arg value="describe"/>
                      <arg file="${runtime.jmods}/java.base.jmod"/>
                      <redirector outputproperty="runtime.platform">
                        <outputfilterchain>
                          <tokenfilter>
                            <containsregex pattern="^platform (\S+)" replace="\1"/>
                          </tokenfilter>
                        </outputfilterchain>
                      </redirector>
                    </exec>
                    <exec executable="${java.home}/bin/jlink" failonerror="true">
                      <arg value="--module-path"/>
                      <arg file="${runtime.jmods}"/>
                      <arg value="--add-modules=${runtime.modules},${runtime.services}"/>
                      <arg value="--include-locales=${runtime.languages}"/>
                      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages"/>
                      <arg value="--output"/>
                      <arg file="${staging}/linked"/>
                    </exec>
                    <!-- The copy has files where jlink makes symbolic links, which Windows cannot unzip. -->
                    <copy todir="${staging}/runtime">
                      <fileset dir="${staging}/linked"/>
                    </copy>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>runtime-zip</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <finalName>${zip.name}-${runtime.platform}</finalName>
                  <descriptors>
                    <descriptor>src/assembly/runtime.xml</descriptor>
                  </descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <runtime.zip>${project.build.directory}/${zip.name}-${runtime.platform}.zip</runtime.zip>
                <runtime.jmods>${runtime.jmods}</runtime.jmods>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

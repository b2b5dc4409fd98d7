<?xml version="1.0" encoding="UTF-8"?>
<!-- What both zips hold. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <dependencySets>
    <dependencySet>
      <includes>
        <include>org.psishop:app</include>
      </includes>
      <useProjectArtifact>false</useProjectArtifact>
      <useStrictFiltering>true</useStrictFiltering>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>psishop.jar</outputFileNameMapping>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>src/zip/psishop</source>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/zip/psishop.cmd</source>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>src/zip/README.txt</source>
      <filtered>true</filtered>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>${staging}/psishop-completion.bash</source>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>${project.basedir}/../LICENSE</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${staging}/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
      <!-- Files only, which leaves out the empty folders of libraries that bring none. -->
      <includes>
        <include>THIRD-PARTY.txt</include>
        <include>*/*</include>
      </includes>
    </fileSet>
  </fileSets>
</component>

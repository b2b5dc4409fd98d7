<configuration>
  <!-- Standard output belongs to results. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.javalin" level="OFF"/>
  <root level="ERROR">
    <appender-ref ref="stderr"/>
  </root>
</configuration>

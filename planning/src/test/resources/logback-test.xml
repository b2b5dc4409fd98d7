<configuration>
  <!-- With no appender, the libraries under test log nothing. -->
  <root level="WARN"/>
</configuration>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>all</artifactId><version>1-SNAPSHOT</version></parent>
  <artifactId>bench</artifactId>
  <dependencies>
    <dependency><groupId>example</groupId><artifactId>core</artifactId><version>1-SNAPSHOT</version></dependency>
    <dependency><groupId>example</groupId><artifactId>core</artifactId><version>1-SNAPSHOT</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version><scope>test</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version><scope>test</scope></dependency>
  </dependencies>
</project>

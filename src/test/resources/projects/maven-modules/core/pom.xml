<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>all</artifactId><version>1-SNAPSHOT</version></parent>
  <artifactId>core</artifactId>
  <build><plugins><plugin>
    <artifactId>maven-jar-plugin</artifactId>
    <executions><execution><goals><goal>test-jar</goal></goals></execution></executions>
  </plugin></plugins></build>
</project>

package knapbench.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
  private final Secrets secrets =
      new Secrets(
          Map.of(
              "JAVA_TOOL_OPTIONS", "-Dtenant=blue -javaagent:/opt/apm.jar=k9",
              "JAVA_OPTS", "-Xmx1g '-Dregion=far away' -Dfast=true",
              "CI_TOKEN", "t0ps3cret",
              "PWD", "/home/user"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-Dhttps.proxyPassword=A | -Dhttps.proxyPassword=***",
        "-Dapi.token=a -b c | -Dapi.token=***",
        "-Daws.secretAccessKey=x$1 | -Daws.secretAccessKey=***",
        "-Dtenant=blue | -Dtenant=***",
        "-Dregion=far away | -Dregion=***",
        "-javaagent:/opt/apm.jar=k9 | -javaagent:/opt/apm.jar=***",
        "-javaagent:b.jar=port=1,apiKey=k,x=2 | -javaagent:b.jar=port=1,apiKey=***,x=2",
        "-Ddb=jdbc:pg://me:p@ss@db/x | -Ddb=jdbc:pg://me:***@db/x",
        "-Ddb=jdbc:pg://db/x?user=me&password=p | -Ddb=jdbc:pg://db/x?user=me&password=***",
        "-Dany=t0ps3cret | -Dany=***",
        "-Dfast=true | -Dfast=true",
        "-Dkeys=100 | -Dkeys=100",
        "-Dtokenizer=plain | -Dtokenizer=plain",
        "-Ddata=/home/user/in | -Ddata=/home/user/in",
        "-Xmx1g | -Xmx1g"
      })
  void onlyWhatMayBeASecretIsMasked(String flag, String shown) {
    assertThat(secrets.inFlag(flag)).isEqualTo(shown);
    assertThat(secrets.inFlag(shown)).isEqualTo(shown);
  }

  @Test
  void aLogLosesASecretWhereverItRepeatsIt() {
    assertThat(
            secrets.inText(
                "# VM options: -Ddb.password=hunter22 and more -Xss2m\nrefused: hunter22, t0ps3cret"))
        .isEqualTo("# VM options: -Ddb.password=*** -Xss2m\nrefused: ***, ***");
  }
}

package dev.kleene.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarTest {
  private static String batch(String request) {
    return Run.withInput(request.replace('\'', '"') + "\n", "batch")
        .out()
        .strip()
        .replace('"', '\'');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          'ask':'count','regex':'[\\\\[a]{3}','count':'[=1'               ; 'answer':'3'
          'ask':'count','regex':'[=a]{3}','count':'==2..'                ; 'answer':'4'
          'ask':'count','regex':'[a1-3]{2}','count-mod':'\\\\d=0:2'       ; 'answer':'10'
          'ask':'count','regex':'[abc]{2}','count':['[ab]=2','[bc]=2']   ; 'answer':'1'
          'ask':'count','regex':'a','count':'ab=1'                       ; count: what is counted must be
          'ask':'count','regex':'a','count':'a=3..2'                     ; end before they start
          'ask':'count','regex':'[ab]{70}','mod':'2^64+1'                ; 'answer':'18446744073709551553'
          'ask':'length','text':'abc','mod':0                            ; mod must be at least 1
          'ask':'sequence','regex':'a|bb|cc','limit':4                   ; 'answer':['0','1','2','0'],'offset':'0','recurrence':[],'from':'3'
          'ask':'sequence','regex':'[ab]*','length':'3..','limit':2      ; 'answer':['8','16'],'offset':'3'
          'ask':'sequence','regex':'a*','length-mod':'1:2','limit':3     ; 'answer':['0','1','0'],'offset':'0'
          'ask':'sequence','pattern':'a'                                 ; give a regex, or a family
          'ask':'sequence','morphism':'a->aa','start':'a','length':3     ; length applies to the words of a regex
          'ask':'longest','part':'suffix','regex':'a','morphism':'a->aa','start':'a','steps':'1e18' ; {'answer':'1','warnings':['start and end are left out
          """)
  void aRequestGetsItsAnswer(String fields, String expected) {
    assertThat(batch("{" + fields + "}")).contains(expected);
  }
}

package dev.kleene.syntax.pattern;

import dev.kleene.term.CodePointSet;
import org.jspecify.annotations.Nullable;

/**
 * The letters that a script shares with others. PCRE counts them in, and the JDK has no such data.
 * The figures are those of Unicode 14, which PCRE2 10.42 follows.
 */
final class ScriptExtensions {
  /** The code of a script, then letters and ranges in hexadecimal. */
  private static final String SHARED =
"""
adlm 61F 640
arab 60C 61B 61F 640 64B-655 670 FD3E-FD3F 102E0-102FB
beng 951-952 964-965 1CD0 1CD2 1CD5-1CD6 1CD8 1CE1 1CEA 1CED 1CF2 1CF5-1CF7 A8F1
bopo 3001-3003 3008-3011 3013-301F 302A-302D 3030 3037 30FB FE45-FE46 FF61-FF65
bugi A9CF
buhd 1735-1736
cakm 9E6-9EF 1040-1049
copt 102E0-102FB
cprt 10100-10102 10107-10133 10137-1013F
cpmn 10100-10101
cyrl 485-486 1DF8 2E43
deva 951-952 964-965 1CD0-1CF6 1CF8-1CF9 20F0 A830-A839
dogr 964-96F A830-A839
dupl 1BCA0-1BCA3
geor 10FB
glag 484 487 2E43 A66F
gran 951-952 964-965 BE6-BF3 1CD0 1CD2-1CD3 1CF2-1CF4 1CF8-1CF9 20F0 1133B 11FD0-11FD1
11FD3
grek 342 345 1DC0-1DC1
gujr 951-952 964-965 A830-A839
gong 964-965
guru 951-952 964-965 A830-A839
hani 3001-3003 3006 3008-3011 3013-301F 302A-302D 3030 3037 303C-303F 30FB 3190-319F
31C0-31E3 3220-3247 3280-32B0 32C0-32CB 32FF 3358-3370 337B-337F 33E0-33FE A700-A707
FE45-FE46 FF61-FF65 1D360-1D371 1F250-1F251
hang 3001-3003 3008-3011 3013-301F 3030 3037 30FB FE45-FE46 FF61-FF65
rohg 60C 61B 61F 640 6D4
hano 1735-1736
hira 3001-3003 3008-3011 3013-301F 3030-3035 3037 303C-303D 3099-309C 30A0 30FB-30FC
FE45-FE46 FF61-FF65 FF70 FF9E-FF9F
java A9CF
kthi 966-96F A830-A839
knda 951-952 964-965 1CD0 1CD2 1CDA 1CF2 1CF4 A830-A835
kana 3001-3003 3008-3011 3013-301F 3030-3035 3037 303C-303D 3099-309C 30A0 30FB-30FC
FE45-FE46 FF61-FF65 FF70 FF9E-FF9F
kali A92E
khoj AE6-AEF A830-A839
sind 964-965 A830-A839
latn 363-36F 485-486 951-952 10FB 202F 20F0 A700-A707 A92E
limb 965
lina 10107-10133
linb 10100-10102 10107-10133 10137-1013F
mahj 964-96F A830-A839
mlym 951-952 964-965 1CDA A830-A832
mand 640
mani 640
gonm 964-965
modi A830-A839
mong 1802-1803 1805 202F
mult A66-A6F
mymr A92E
nand 964-965 CE6-CEF 1CE9 1CF2 1CFA A830-A835
nkoo 60C 61B 61F FD3E-FD3F
perm 483
ougr 640 10AF2
orya 951-952 964-965 1CDA 1CF2
phag 1802-1803 1805
phlp 640
shrd 951 1CD7 1CD9 1CDC-1CDD 1CE0
sinh 964-965
sogd 640
sylo 964-965 9E6-9EF
syrc 60C 61B-61C 61F 640 64B-655 670 1DF8 1DFA
tglg 1735-1736
tagb 1735-1736
tale 1040-1049
takr 964-965 A830-A839
taml 951-952 964-965 1CDA A8F3 11301 11303 1133B-1133C
telu 951-952 964-965 1CDA 1CF2
thaa 60C 61B-61C 61F 660-669 FDF2 FDFD
tirh 951-952 964-965 1CF2 A830-A839
yezi 60C 61B 61F 660-669
yiii 3001-3002 3008-3011 3014-301B 30FB FF61-FF65
""";

  private ScriptExtensions() {}

  static CodePointSet of(Character.UnicodeScript script) {
    CodePointSet.Builder shared = new CodePointSet.Builder();
    boolean wanted = false;
    for (String item : SHARED.strip().split("\\s+", -1)) {
      if (Character.isLowerCase(item.charAt(0))) {
        wanted = script == named(item);
      } else if (wanted) {
        String[] ends = item.split("-", -1);
        shared.add(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16));
      }
    }
    return shared.build();
  }

  /** Finds a script by its code, or by its name in any case and without underscores. */
  static Character.@Nullable UnicodeScript named(String name) {
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      if (script.name().replace("_", "").equalsIgnoreCase(name)) {
        return script;
      }
    }
    try {
      return Character.UnicodeScript.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}

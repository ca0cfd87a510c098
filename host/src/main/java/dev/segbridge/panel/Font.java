package dev.segbridge.panel;

import dev.segbridge.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The shapes of characters, as the names of their segments. */
final class Font {

  /** If two characters have the same shape, a picture is read as the earlier one. */
  static final Font SEVEN =
      new Font(
          """
          0=abcdef 1=bc 2=abdeg 3=abcdg 4=bcfg 5=acdfg 6=acdefg 7=abc 8=abcdefg 9=abcdfg
          A=abcefg b=cdefg C=adef c=deg d=bcdeg E=adefg F=aefg G=acdef H=bcefg h=cefg I=ef i=c
          J=bcde L=def N=abcef n=ceg O=abcdef o=cdeg P=abefg q=abcfg r=eg S=acdfg t=defg U=bcdef
          u=cde y=bcdfg Z=abdeg -=g _=d ==dg °=abfg '=b "=bf [=adef ]=abcd (=adef )=abcd
          7=abcf 6=cdefg
          """);

  /** Here g stands for both middle bars, and the digits 1 and 2 for g1 and g2. */
  static final Font FOURTEEN =
      new Font(
          """
          0=abcdefkl 1=bc 2=abdeg 3=abcd2 4=bcfg 5=adf1n 6=acdefg 7=abc 8=abcdefg 9=abcdfg
          A=abcefg B=abcd2jm C=adef D=abcdjm E=adef1 F=aef1 G=acdef2 H=bcefg I=adjm J=bcde K=ef1kn
          L=def M=bcefhk N=bcefhn O=abcdef P=abefg Q=abcdefn R=abefgn S=acdfg T=ajm U=bcdef V=efkl
          W=bcefln X=hkln Y=hkm Z=adkl -=g _=d ==dg °=abfg '=j "=fj +=gjm *=ghjklmn /=kl \\=hn
          <=kn >=hl (=kn )=hl [=adef ]=abcd $=acdfgjm %=cfkl |=jm
          7=abcf 6=cdefg 9=abcfg
          """);

  private final List<String> entries;

  private Font(String table) {
    entries = Names.split(table, " \n");
  }

  static Font of(Digit digit) {
    return digit.hasFourteen() ? FOURTEEN : SEVEN;
  }

  /** The character's shape on this digit. If it has none, the other letter case is tried. */
  Optional<Set<String>> shape(int character, Digit digit) {
    if (character == ' ') {
      return Optional.of(Set.of());
    }
    int[] spellings = {
      character, Character.toUpperCase(character), Character.toLowerCase(character)
    };
    for (int spelling : spellings) {
      for (String entry : entries) {
        if (entry.charAt(0) == spelling && digit.segments().keySet().containsAll(segments(entry))) {
          return Optional.of(segments(entry));
        }
      }
    }
    return Optional.empty();
  }

  /** The character with this shape, or a question mark. */
  char read(Set<String> lit) {
    for (String entry : entries) {
      if (segments(entry).equals(lit)) {
        return entry.charAt(0);
      }
    }
    return lit.isEmpty() ? ' ' : '?';
  }

  private Set<String> segments(String entry) {
    Set<String> names = new HashSet<>();
    for (char letter : entry.substring(2).toCharArray()) {
      if (letter == 'g' && this == FOURTEEN) {
        names.add("g1");
        names.add("g2");
      } else {
        names.add(Character.isDigit(letter) ? "g" + letter : String.valueOf(letter));
      }
    }
    return names;
  }
}

// What each key types. Linux: from xkeyboard-config. Windows and macOS: from the layout tables of Visual Studio Code
// (Microsoft, MIT). No entry point for browsers imports this file.
import type { Platform } from "../keys/platform.ts";

export interface LayoutTable {
  platform: Platform;
  layout: string;
  /** Plain, with Shift, with AltGr or Option, and with both: a character for each of CODES. A space is nothing. */
  levels: string[];
  /** On Windows, the `keyCode` of each of CODES. */
  keyCodes?: string;
}

/** The tables for Windows do not mark dead keys. */
export const DEAD = "◌";

export const CODES = `Backquote Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0 Minus Equal
  KeyQ KeyW KeyE KeyR KeyT KeyY KeyU KeyI KeyO KeyP BracketLeft BracketRight Backslash
  KeyA KeyS KeyD KeyF KeyG KeyH KeyJ KeyK KeyL Semicolon Quote
  IntlBackslash KeyZ KeyX KeyC KeyV KeyB KeyN KeyM Comma Period Slash IntlRo IntlYen`.split(/\s+/);

export const LAYOUT_TABLES: LayoutTable[] = [
  {
    platform: "win",
    layout: "br",
    levels: [
      "'1234567890-=qwertyuiop´[]asdfghjklç~\\zxcvbnm,.;/",
      '"!@#$%¨&*()_+QWERTYUIOP`{}ASDFGHJKLÇ^|ZXCVBNM<>:?',
      " ¹²³£¢¬     §/?°        ªº              ₢       °",
      "",
    ],
    keyCodes:
      "192 49 50 51 52 53 54 55 56 57 48 189 187 81 87 69 82 84 89 85 73 79 80 219 221 220 65 83 68 70 71 72 74 75 76 186 222 226 90 88 67 86 66 78 77 188 190 191 193",
  },
  {
    platform: "win",
    layout: "ch",
    levels: [
      "§1234567890'^qwertzuiopü¨$asdfghjklöä<yxcvbnm,.-",
      '°+"*ç%&/()=?`QWERTZUIOPè!£ASDFGHJKLéà>YXCVBNM;:_',
      " ¦@#°§¬|¢  ´~  €       []}          {\\",
      "",
    ],
    keyCodes:
      "191 49 50 51 52 53 54 55 56 57 48 219 221 81 87 69 82 84 90 85 73 79 80 186 192 223 65 83 68 70 71 72 74 75 76 222 220 226 89 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "cz",
    levels: [
      ";+ěščřžýáíé=´qwertzuiopú)¨asdfghjklů§\\yxcvbnm,.-",
      "°1234567890%ˇQWERTZUIOP/('ASDFGHJKL\"!|YXCVBNM?:_",
      " ~ˇ^˘°˛`˙´˝¨¸\\|€       ÷×¤ đĐ[]  łŁ$ß  #&@{} <>*",
      "",
    ],
    keyCodes:
      "192 49 50 51 52 53 54 55 56 57 48 187 191 81 87 69 82 84 90 85 73 79 80 219 221 220 65 83 68 70 71 72 74 75 76 186 222 226 89 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "de",
    levels: [
      "^1234567890ß´qwertzuiopü+#asdfghjklöä<yxcvbnm,.-",
      "°!\"§$%&/()=?`QWERTZUIOPÜ*'ASDFGHJKLÖÄ>YXCVBNM;:_",
      "  ²³   {[]}\\ @ €        ~            |      µ",
      "           ẞ",
    ],
    keyCodes:
      "220 49 50 51 52 53 54 55 56 57 48 219 221 81 87 69 82 84 90 85 73 79 80 186 187 191 65 83 68 70 71 72 74 75 76 192 222 226 89 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "es",
    levels: [
      "º1234567890'¡qwertyuiop`+çasdfghjklñ´<zxcvbnm,.-",
      'ª!"·$%&/()=?¿QWERTYUIOP^*ÇASDFGHJKLÑ¨>ZXCVBNM;:_',
      "\\|@#~€¬        €       []}          {",
      "",
    ],
    keyCodes:
      "220 49 50 51 52 53 54 55 56 57 48 219 221 81 87 69 82 84 89 85 73 79 80 186 187 191 65 83 68 70 71 72 74 75 76 192 222 226 90 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "fr",
    levels: [
      "²&é\"'(-è_çà)=azertyuiop^$*qsdfghjklmù<wxcvbn,;:!",
      " 1234567890°+AZERTYUIOP¨£µQSDFGHJKLM%>WXCVBN?./§",
      "  ~#{[|`\\^@]}  €        ¤",
      "",
    ],
    keyCodes:
      "222 49 50 51 52 53 54 55 56 57 48 219 187 65 90 69 82 84 89 85 73 79 80 221 186 220 81 83 68 70 71 72 74 75 76 77 192 226 87 88 67 86 66 78 188 190 191 223",
  },
  {
    platform: "win",
    layout: "gb",
    levels: [
      "`1234567890-=qwertyuiop[]#asdfghjkl;'\\zxcvbnm,./",
      '¬!"£$%^&*()_+QWERTYUIOP{}~ASDFGHJKL:@|ZXCVBNM<>?',
      "¦   €          é   úíó   \\á",
      "               É   ÚÍÓ   |Á",
    ],
    keyCodes:
      "223 49 50 51 52 53 54 55 56 57 48 189 187 81 87 69 82 84 89 85 73 79 80 219 221 222 65 83 68 70 71 72 74 75 76 186 192 220 90 88 67 86 66 78 77 188 190 191",
  },
  {
    platform: "win",
    layout: "hu",
    levels: [
      "0123456789öüóqwertzuiopőúűasdfghjkléáíyxcvbnm,.-",
      "§'\"+!%/=()ÖÜÓQWERTZUIOPŐÚŰASDFGHJKLÉÁÍYXCVBNM?:_",
      " ~ˇ^˘°˛`˙´˝¨¸\\|Ä   €Í  ÷×¤äđĐ[] íłŁ$ß<>#&@{}<;>*",
      "",
    ],
    keyCodes:
      "48 49 50 51 52 53 54 55 56 57 192 191 187 81 87 69 82 84 90 85 73 79 80 219 221 220 65 83 68 70 71 72 74 75 76 186 222 226 89 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "it",
    levels: [
      "\\1234567890'ìqwertyuiopè+ùasdfghjklòà<zxcvbnm,.-",
      '|!"£$%&/()=?^QWERTYUIOPé*§ASDFGHJKLç°>ZXCVBNM;:_',
      "     €         €       []          @#",
      "                       {}",
    ],
    keyCodes:
      "220 49 50 51 52 53 54 55 56 57 48 219 221 81 87 69 82 84 89 85 73 79 80 186 187 191 65 83 68 70 71 72 74 75 76 192 222 226 90 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "latam",
    levels: [
      "|1234567890'¿qwertyuiop´+}asdfghjklñ{<zxcvbnm,.-",
      '°!"#$%&/()=?¡QWERTYUIOP¨*]ASDFGHJKLÑ[>ZXCVBNM;:_',
      "¬          \\ @          ~`          ^",
      "",
    ],
    keyCodes:
      "220 49 50 51 52 53 54 55 56 57 48 219 221 81 87 69 82 84 89 85 73 79 80 186 187 191 65 83 68 70 71 72 74 75 76 192 222 226 90 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "pl",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'\\zxcvbnm,./",
      '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"|ZXCVBNM<>?',
      "               ę   € ó    ąś      ł   żźć  ń",
      "               Ę     Ó    ĄŚ      Ł   ŻŹĆ  Ń",
    ],
    keyCodes:
      "192 49 50 51 52 53 54 55 56 57 48 189 187 81 87 69 82 84 89 85 73 79 80 219 221 220 65 83 68 70 71 72 74 75 76 186 222 226 90 88 67 86 66 78 77 188 190 191",
  },
  {
    platform: "win",
    layout: "pt",
    levels: [
      "\\1234567890'«qwertyuiop+´~asdfghjklçº<zxcvbnm,.-",
      '|!"#$%&/()=?»QWERTYUIOP*`^ASDFGHJKLÇª>ZXCVBNM;:_',
      "  @£§€ {[]}    €       ¨]",
      "",
    ],
    keyCodes:
      "220 49 50 51 52 53 54 55 56 57 48 219 221 81 87 69 82 84 89 85 73 79 80 187 186 191 65 83 68 70 71 72 74 75 76 192 222 226 90 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "ru",
    levels: [
      "ё1234567890-=йцукенгшщзхъ\\фывапролджэ\\ячсмитьбю.",
      'Ё!"№;%:?*()_+ЙЦУКЕНГШЩЗХЪ/ФЫВАПРОЛДЖЭ/ЯЧСМИТЬБЮ,',
      "        ₽",
      "",
    ],
    keyCodes:
      "192 49 50 51 52 53 54 55 56 57 48 189 187 81 87 69 82 84 89 85 73 79 80 219 221 220 65 83 68 70 71 72 74 75 76 186 222 226 90 88 67 86 66 78 77 188 190 191",
  },
  {
    platform: "win",
    layout: "se",
    levels: [
      "§1234567890+´qwertyuiopå¨'asdfghjklöä<zxcvbnm,.-",
      '½!"#¤%&/()=?`QWERTYUIOPÅ^*ASDFGHJKLÖÄ>ZXCVBNM;:_',
      "  @£$€ {[]}\\   €        ~            |      µ",
      "",
    ],
    keyCodes:
      "220 49 50 51 52 53 54 55 56 57 48 187 219 81 87 69 82 84 89 85 73 79 80 221 186 191 65 83 68 70 71 72 74 75 76 192 222 226 90 88 67 86 66 78 77 188 190 189",
  },
  {
    platform: "win",
    layout: "tr",
    levels: [
      '"1234567890*-qwertyuıopğü,asdfghjklşi<zxcvbnmöç.',
      "é!'^+%&/()=?_QWERTYUIOPĞÜ;ASDFGHJKLŞİ>ZXCVBNMÖÇ:",
      "<>£#$½ {[]}\\|@ € ₺  i  ¨~`æß       ´ |",
      "                    İ     Æ",
    ],
    keyCodes:
      "192 49 50 51 52 53 54 55 56 57 48 223 189 81 87 69 82 84 89 85 73 79 80 219 221 188 65 83 68 70 71 72 74 75 76 186 222 226 90 88 67 86 66 78 77 191 220 190",
  },
  {
    platform: "win",
    layout: "us",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'\\zxcvbnm,./",
      '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"|ZXCVBNM<>?',
      "",
      "",
    ],
    keyCodes:
      "192 49 50 51 52 53 54 55 56 57 48 189 187 81 87 69 82 84 89 85 73 79 80 219 221 220 65 83 68 70 71 72 74 75 76 186 222 226 90 88 67 86 66 78 77 188 190 191",
  },
  {
    platform: "mac",
    layout: "de",
    levels: [
      "<1234567890ß◌qwertzuiopü+#asdfghjklöä◌yxcvbnm,.-",
      ">!\"§$%&/()=?◌QWERTZUIOPÜ*'ASDFGHJKLÖÄ°YXCVBNM;:_",
      "≤¡“¶¢[]|{}≠¿'«∑€®†Ω◌⁄øπ•±‘å‚∂ƒ©ªº∆@œæ„¥≈ç√∫◌µ∞…–",
      "≥¬”#£ﬁ◌\\˜·¯˙˚»„‰¸˝ˇÁÛØ∏°\uf8ff’ÅÍ™ÏÌÓıˆﬂŒÆ“‡ÙÇ◊‹›˘˛÷—",
    ],
  },
  {
    platform: "mac",
    layout: "es",
    levels: [
      "<1234567890'¡qwertyuiop◌+çasdfghjklñ◌ºzxcvbnm,.-",
      '>!"·$%&/()=?¿QWERTYUIOP◌*ÇASDFGHJKLÑ◌ªZXCVBNM;:_',
      "≤|@#¢∞¬÷“”≠´‚œæ€®†¥  øπ[]}å∫∂ƒ\uf8ff™¶§ ◌{\\Ω∑©√ß µ„…–",
      "≥ı˝•£‰ ⁄‘’≈¸˛ŒÆ€ ‡   Ø∏ˆ±»Å ∆ﬁﬂ ¯ˇ˘˜«°‹› ◊ ˙˚ …—",
    ],
  },
  {
    platform: "mac",
    layout: "fr",
    levels: [
      "<&é\"'(§è!çà)-azertyuiop◌$◌qsdfghjklmù@wxcvbn,;:=",
      ">1234567890°_AZERTYUIOP◌*£QSDFGHJKLM%#WXCVBN?./+",
      "≤\uf8ffë“‘{¶«¡Çø}—æÂê®†Úºîœπô€@‡Ò∂ƒﬁÌÏÈ¬µÙ•‹≈©◊ß◌∞…÷≠",
      "≥◌„”’[å»ÛÁØ]–ÆÅÊ‚™ŸªïŒ∏Ô¥#Ω∑∆·ﬂÎÍË|Ó‰Ÿ›⁄¢√∫ı¿•\\±",
    ],
  },
  {
    platform: "mac",
    layout: "gb",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'§zxcvbnm,./",
      '~!@£$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"±ZXCVBNM<>?',
      "◌¡€#¢∞§¶•ªº–≠œ∑◌®†¥◌◌øπ“‘«åß∂ƒ©˙∆˚¬…æ Ω≈ç√∫◌µ≤≥÷",
      "Ÿ⁄™‹›ﬁﬂ‡°·‚—±Œ„‰ÂÊÁËÈØ∏”’»ÅÍÎÏÌÓÔ\uf8ffÒÚÆ ÛÙÇ◊ıˆ˜¯˘¿",
    ],
  },
  {
    platform: "mac",
    layout: "it",
    levels: [
      "<1234567890'ìqwertyuiopè+ùasdfghjklòà\\zxcvbnm,.-",
      '>!"£$%&/()=?^QWERTYUIOPé*§ASDFGHJKLç°|ZXCVBNM;:_',
      "≤«“‘¥~‹÷◌◌≠¡◌„Ω€®™æ◌œøπ[]¶åß∂ƒ∞∆ªº¬@#`∑†©√∫◌µ…•–",
      "≥»”’¢‰›⁄\uf8ff ≈¿±‚ÀÈÌÒÆÙŒØ∏{}◊Å¯˘˙˚¸˝˛ˇÇ∞ı ‡ÁÉÍÓÚ ·—",
    ],
  },
  {
    platform: "mac",
    layout: "pl",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'§zxcvbnm,./",
      '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"£ZXCVBNM<>?',
      "◌Ń™€ßį§¶•Ľľ–≠Ō∑ę®†ī◌◌óĻ„‚«ąś∂ń©ķ∆Żł…ĺ¬żźć√ļńĶ≤≥÷",
      "ŔŕŘ‹›řŖŗ°Š‚—Īő„Ę£śÁŤťÓł”’»ĄŚŽžŪÓÔūŁÚģ¬ŻŹĆ◊űŃųÝýņ",
    ],
  },
  {
    platform: "mac",
    layout: "pt",
    levels: [
      "◌1234567890-=qwertyuiop[]\\asdfghjkl;◌§zxcvbnm,./",
      "◌!@#$%◌&*()_+QWERTYUIOP{}|ASDFGHJKL:◌±ZXCVBNM<>?",
      "◌¡™£¢∞§¶•ªº–≠œ∑◌®†¥◌◌øπ“‘«åß∂ƒ©˙∆˚¬…æ§Ω≈ç√∫◌µ≤≥÷",
      "`⁄€‹›ﬁﬂ‡°·‚—±Œ„´‰ˇÁ¨ˆØ∏”’»ÅÍÎÏ˝ÓÔ\uf8ffÒÚÆ±¸˛Ç◊ı˜Â¯˘¿",
    ],
  },
  {
    platform: "mac",
    layout: "ru",
    levels: [
      "]1234567890-=йцукенгшщзхъёфывапролджэ>ячсмитьбю/",
      '[!"№%:,.;()_+ЙЦУКЕНГШЩЗХЪЁФЫВАПРОЛДЖЭ<ЯЧСМИТЬБЮ?',
      "]!@#$%^&*{}–»јџќ®†њѓѕў‘“ъёƒыћ÷©₽°љ∆…э§ђ≈≠µи™~≤≥“",
      "[|\"£€∞¬¶√'`—«ЈЏЌ®†ЊЃЅЎ’”ЪЁƒЫЋ÷©₽•Љ∆…Э±Ђ≈≠µИ™~<>„",
    ],
  },
  {
    platform: "mac",
    layout: "us",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'§zxcvbnm,./",
      '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"±ZXCVBNM<>?',
      "◌¡™£¢∞§¶•ªº–≠œ∑◌®†¥◌◌øπ“‘«åß∂ƒ©˙∆˚¬…æ§Ω≈ç√∫◌µ≤≥÷",
      "`⁄€‹›ﬁﬂ‡°·‚—±Œ„´‰ˇÁ¨ˆØ∏”’»ÅÍÎÏ˝ÓÔ\uf8ffÒÚÆ±¸˛Ç◊ı˜Â¯˘¿",
    ],
  },
  {
    platform: "mac",
    layout: "us-dvorak",
    levels: [
      "`1234567890[]',.pyfgcrl/=\\aoeuidhtns-§;qjkxbmwvz",
      '~!@#$%^&*(){}"<>PYFGCRL?+|AOEUIDHTNS_±:QJKXBMWVZ',
      "◌¡™£¢∞§¶•ªº“‘æ≤≥π¥ƒ©ç®¬÷≠«åø◌◌◌∂˙†◌ß–§…œ∆˚≈∫µ∑√Ω",
      "`⁄€‹›ﬁﬂ‡°·‚”’Æ¯˘∏ÁÏ˝Ç‰Ò¿±»ÅØ´¨ˆÎÓˇ˜Í—±ÚŒÔ\uf8ff˛ıÂ„◊¸",
    ],
  },
  {
    platform: "linux",
    layout: "br",
    levels: [
      "'1234567890-=qwertyuiop◌[]asdfghjklç◌\\zxcvbnm,.;/",
      '"!@#$%◌&*()_+QWERTYUIOP◌{}ASDFGHJKLÇ◌|ZXCVBNM<>:?',
      "¬¹²³£¢¬{[]}\\§/?°®ŧ←↓→øþ´ªºæßðđŋħ◌ĸł◌~◌«»©„“”µ•·◌°",
      "¬¡½¾¼⅜¨⅞™±°¿◌/?°®Ŧ¥↑ıØÞ`◌ºÆẞÐªŊĦ◌&Ł◌^◌<>©‚‘’µ×÷◌¿",
    ],
  },
  {
    platform: "linux",
    layout: "ch",
    levels: [
      "§1234567890'◌qwertzuiopü◌$asdfghjklöä<yxcvbnm,.-",
      '°+"*ç%&/()=?◌QWERTZUIOPè!£ASDFGHJKLéà>YXCVBNM;:_',
      "¬|@#¼½¬|¢]}◌◌@ſ€¶ŧ←↓→œþ[]}æßðđŋħ◌ĸł◌{\\«»¢„“”µ•·◌",
      "¬¡⅛£$⅜⅝⅞™±°¿◌Ω§E®Ŧ¥↑ıŒÞ◌◌◌ÆẞÐªŊĦ◌&Ł◌◌¦<>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "cz",
    levels: [
      ";+ěščřžýáíé=◌qwertzuiopú)◌asdfghjklů§\\yxcvbnm,.-",
      "◌1234567890%◌QWERTZUIOP/('ASDFGHJKL\"!|YXCVBNM?:_",
      "`!@#$%^&*{}\\◌\\|€¶ŧ←↓→øþ[]\\~đĐ[]`'łŁ$'/°#&@{}^<>*",
      "~◌◌◌◌◌◌◌◌◌◌◌◌Ω§E®Ŧ¥↑ıØÞ÷×|ÆẞÐªŊĦ◌&Ł◌ß¦<>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "de",
    levels: [
      "◌1234567890ß◌qwertzuiopü+#asdfghjklöä<yxcvbnm,.-",
      "°!\"§$%&/()=?◌QWERTZUIOPÜ*'ASDFGHJKLÖÄ>YXCVBNM;:_",
      "′¹²³¼½¬{[]}\\◌@ſ€¶ŧ←↓→øþ◌~’æſðđŋħ◌ĸł◌◌|»«¢„“”µ·…–",
      "″¡⅛£¤⅜⅝⅞™±°¿◌Ω§€®Ŧ¥↑ıØÞ◌¯◌ÆẞÐªŊĦ◌&Ł◌◌◌›‹©‚‘’º×÷—",
    ],
  },
  {
    platform: "linux",
    layout: "es",
    levels: [
      "º1234567890'¡qwertyuiop◌+çasdfghjklñ◌<zxcvbnm,.-",
      'ª!"·$%&/()=?¿QWERTYUIOP◌*ÇASDFGHJKLÑ◌>ZXCVBNM;:_',
      "\\|@#~½¬{[]}\\◌@ſ€¶ŧ←↓→øþ[]}æßðđŋħ◌ĸł◌{|«»¢„“”µ•·◌",
      "\\¡⅛£$⅜⅝⅞™±°¿◌Ω§¢®Ŧ¥↑ıØÞ◌◌◌ÆẞÐªŊĦ◌&Ł◌◌¦<>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "fr",
    levels: [
      "²&é\"'(-è_çà)=azertyuiop◌$*qsdfghjklmù<wxcvbn,;:!",
      "~1234567890°+AZERTYUIOP◌£µQSDFGHJKLM%>WXCVBN?./§",
      "¬¹~#{[|`\\^@]}æ«€¶ŧ←↓→øþ◌¤◌@ßðđŋħ◌ĸłµ◌|ł»¢„“”◌•·◌",
      "¬¡⅛£$⅜⅝⅞™±°¿◌Æ<¢®Ŧ¥↑ıØÞ◌◌◌ΩẞÐªŊĦ◌&Łº◌¦Ł>©‚‘’◌×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "gb",
    levels: [
      "`1234567890-=qwertyuiop[]#asdfghjkl;'\\zxcvbnm,./",
      '¬!"£$%^&*()_+QWERTYUIOP{}~ASDFGHJKL:@|ZXCVBNM<>?',
      "|¹²³€½¾{[]}\\◌@ſe¶ŧ←↓→øþ◌◌◌æßðđŋħ◌ĸł◌◌|«»¢„“”µ•·◌",
      "|¡⅛£¼⅜⅝⅞™±°¿◌Ω§E®Ŧ¥↑ıØÞ◌◌◌ÆẞÐªŊĦ◌&Ł◌◌¦<>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "hu",
    levels: [
      "0123456789öüóqwertzuiopőúűasdfghjkléáíyxcvbnm,.-",
      "§'\"+!%/=()ÖÜÓQWERTZUIOPŐÚŰASDFGHJKLÉÁÍYXCVBNM?:_",
      "¬~◌^◌◌◌`◌◌◌◌◌\\|Ä¶ŧ–€Í„”÷×¤äđĐ[]ħíłŁ$ß<>#&@{}<;>*",
      "¬◌ˇ◌˘°˛◌˙´˝¨¸Ω§E®Ŧ¥↑íØÞ◌◌◌ÄẞÐªŊĦÍ&Ł¢ẞ><>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "it",
    levels: [
      "\\1234567890'ìqwertyuiopè+ùasdfghjklòà<zxcvbnm,.-",
      '|!"£$%&/()=?^QWERTYUIOPé*§ASDFGHJKLç°>ZXCVBNM;:_',
      "¬¹²³¼½¬{[]}`~@ſ€¶ŧ←↓→øþ[]◌æßðđŋħ◌ĸł@#««»¢“”ñµ◌·◌",
      "¦¡◌◌⅛⅜⅝⅞™±◌¿◌Ω§¢®Ŧ¥↑ıØÞ{}◌ÆẞÐªŊĦ◌&Ł◌◌»<>©‘’Ñº×◌÷",
    ],
  },
  {
    platform: "linux",
    layout: "jp",
    levels: [
      " 1234567890-^qwertyuiop@[]asdfghjkl;:<zxcvbnm,./\\\\",
      " !\"#$%&'()~=~QWERTYUIOP`{}ASDFGHJKL+*>ZXCVBNM<>?_|",
      "                                     |",
      "                                     ¦",
    ],
  },
  {
    platform: "linux",
    layout: "latam",
    levels: [
      "|1234567890'¿qwertyuiop◌+}asdfghjklñ{<zxcvbnm,.-",
      '°!"#$%&/()=?¡QWERTYUIOP◌*]ASDFGHJKLÑ[>ZXCVBNM;:_',
      "¬|@·~½¬{[]}\\◌@ſ€¶ŧ←↓→øþ◌~◌æßðđŋħ◌ĸł~◌\\«»¢„“”µ•·◌",
      "¬¡⅛£$⅜⅝⅞™±°¿◌Ω§¢®Ŧ¥↑ıØÞ◌◌}ÆẞÐªŊĦ◌&Ł◌{|<>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "pl",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'<zxcvbnm,./",
      '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:">ZXCVBNM<>?',
      "¬≠²³¢€½§·«»–◌πœę©ß←↓→óþ◌◌◌ąśðæŋ’ə…ł◌◌|żźć„”ńµ≤≥◌",
      "∨¡¿£¼‰∧≈¾±°—◌ΩŒĘ®™¥↑↔ÓÞ◌◌◌ĄŚÐÆŊ•Ə◌Ł◌◌¦ŻŹĆ‘“Ń∞×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "pt",
    levels: [
      "\\1234567890'«qwertyuiop+◌◌asdfghjklçº<zxcvbnm,.-",
      '|!"#$%&/()=?»QWERTYUIOP*◌◌ASDFGHJKLÇª>ZXCVBNM;:_',
      "¬¹@£§½¬{[]}\\◌@ſ€¶ŧ←↓→øþ◌◌◌æßðđŋħ◌ĸł◌◌\\«»¢„“”µ•·◌",
      "¬¡⅛£$⅜⅝⅞™±°¿◌Ω§¢®Ŧ¥↑ıØÞ◌◌◌ÆẞÐªŊĦ◌&Ł◌◌\\<>©‚‘’º×÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "ru",
    levels: [
      "ё1234567890-=йцукенгшщзхъ\\фывапролджэ/ячсмитьбю.",
      'Ё!"№;%:?*()_+ЙЦУКЕНГШЩЗХЪ/ФЫВАПРОЛДЖЭ|ЯЧСМИТЬБЮ,',
      "        ₽                            |",
      "                                     ¦",
    ],
  },
  {
    platform: "linux",
    layout: "se",
    levels: [
      "§1234567890+◌qwertyuiopå◌'asdfghjklöä<zxcvbnm,.-",
      '½!"#¤%&/()=?◌QWERTYUIOPÅ◌*ASDFGHJKLÖÄ>ZXCVBNM;:_',
      "¶¡@£$€¥{[]}\\±@ſ€®þ←↓→œþ◌◌´ªßðđŋħ◌ĸłøæ|«»©„“”µ◌·◌",
      "¾¹²³¼¢⅝÷«»°¿¬Ω§¢®Þ¥↑ıŒÞ◌◌×ºẞÐªŊĦ◌&ŁØÆ¦<>©‚‘’º◌◌◌",
    ],
  },
  {
    platform: "linux",
    layout: "tr",
    levels: [
      '"1234567890*-qwertyuıopğü,asdfghjklşi<zxcvbnmöç.',
      "é!'^+%&/()=?_QWERTYUIOPĞÜ;ASDFGHJKLŞİ>ZXCVBNMÖÇ:",
      "<>£#$½¾{[]}\\|@ €¶₺←ûîô ◌~`âß ª  ◌  ´'|«»¢„“”µ×·◌",
      "°¡²³¼⅜   ±°¿ Ω  ® ¥ÛÎÔ ◌◌◌Â     ◌  ◌◌¦<>©‚‘’º ÷◌",
    ],
  },
  {
    platform: "linux",
    layout: "us",
    levels: [
      "`1234567890-=qwertyuiop[]\\asdfghjkl;'<zxcvbnm,./",
      '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:">ZXCVBNM<>?',
      "                                     |",
      "                                     ¦",
    ],
  },
  {
    platform: "linux",
    layout: "us-dvorak",
    levels: [
      "`1234567890[]',.pyfgcrl/=\\aoeuidhtns-<;qjkxbmwvz",
      '~!@#$%^&*(){}"<>PYFGCRL?+|AOEUIDHTNS_>:QJKXBMWVZ',
      "◌     ◌  ◌  ◌◌◌◌                     |◌",
      "◌     ◌  ◌   ◌◌·                     ¦◌",
    ],
  },
];

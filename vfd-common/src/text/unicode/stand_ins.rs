//! What each character shows as when a display lacks it.

use super::spans::Sharing::{Each, Eight, Four, Pair};
use super::spans::{Line, Spans, sizes};

const SIZES: [usize; 3] = sizes(LINES);

pub(super) static STAND_INS: Spans<{ SIZES[0] }, { SIZES[1] }, { SIZES[2] }> = Spans::pack(LINES).0;

/// A stand-in may have one of its own: `ệ` leads to `ê`, and that to `e`. `□` is none.
#[rustfmt::skip]
const LINES: &[Line] = &[
    // Latin-1 and Latin Extended-A.
    (Each, "\u{A0}¡", " !"),
    (Each, "ª«¬\u{AD}®¯°±²³´µ¶·¸¹º»¼½¾¿",
           "a\"□□□□o□23'u□.□1o\"□□□?"),
    (Each, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
           "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPs"),
    (Each, "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
           "aaaaaaaceeeeiiiidnooooo/ouuuuypy"),
    (Pair, "ĀĂĄĆĈĊČĎ", "AAACCCCD"),
    (Each, "Đđ", "Ðd"),
    (Pair, "ĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮİĲĴĶ",
           "EEEEEGGGGHHIIIIIJJK"),
    (Each, "ĸĹĺĻļĽľĿŀŁłŃńŅņŇňŉ",
           "kLlLlLlLlLlNnNnNnn"),
    (Pair, "ŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶ",
           "NOOOORRRSSSSTTTUUUUUUWY"),
    (Each, "ŸŹźŻżŽžſ", "YZzZzZzs"),
    // Latin Extended-B, and the phonetic letters, of which many African languages use some.
    (Each, "ƀƁƂƃƄƅƆƇƈƉƊƋƌƍƎƏƐƑƒƓƔƕƖƗƘƙƚƛƜƝƞƟƠơƢƣƤƥƦƧ",
           "bBBbbbOCcDDDddEEEFfGGhIIKkllMNnOOoGgPpRS"),
    (Each, "ƨƩƪƫƬƭƮƯưƱƲƳƴƵƶƷƸƹƺƻƼƽƾƿǀǁǂǃǄǅǆǇǈǉǊǋǌ",
           "sSltTtTUuUVYyZzZZzz255tw||□!DDdLLlNNn"),
    (Pair, "ǍǏǑǓǕǗǙǛ", "AIOUÜÜÜÜ"),
    (Each, "ǝ", "e"),
    (Pair, "ǞǠǢǤǦǨǪǬǮ", "ÄȦÆGGKOŌZ"),
    (Each, "ǰǱǲǳǴǵǶǷ", "jDDdGgHW"),
    (Pair, "ǸǺǼǾȀȂȄȆȈȊȌȎȐȒȔȖȘȚȜȞȠȢȤȦȨȪȬȮȰȲ",
           "NÅÆØAAEEIIOORRUUSTYHNUZAEÖÕOOY"),
    (Each, "ȴȵȶȷȸȹȺȻȼȽȾȿɀɁɂɃɄɅɆɇɈɉɊɋɌɍɎɏɐɑɒɓɔɕɖɗɘəɚɛ",
           "lntjdqACcLTsz□□BUVEeJjQqRrYyaaabocddeeee"),
    (Each, "ɜɝɞɟɠɡɢɣɤɥɦɧɨɩɪɫɬɭɮɯɰɱɲɳɴɵɶɷɸɹɺɻɼɽɾɿʀʁʂʃ",
           "eejggGgohhhiiIllllmmmnnNoOofrrrrrrrRRssj"),
    (Each, "ʄʅʆʇʈʉʊʋʌʍʎʏʐʑʒ",
           "ssttuuvvwyYzzzz"),
    (Each, "ʻʼ", "''"),
    // Greek. A small letter with no accent goes by its capital.
    (Each, "Ά\u{387}ΈΉΊ\u{38B}Ό\u{38D}ΎΏΐ",
           "A.EHI□O□YΩI"),
    (Each, "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\u{3A2}ΣΤΥΦΧΨΩΪΫάέήίΰ",
           "ABGDEZHOIKLMNEOПP□STYFXYOIYαεηιυ"),
    (Each, "ϊϋόύώ", "ιυουω"),
    // Cyrillic, by shape where a Latin letter or a digit comes near, and otherwise by sound.
    (Each, "ЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
           "EËDГESIÏJЛHhKИУЦA6BrDEX3NИKLMHOnPCTYFXU4WWbbbEOR"),
    (Each, "Ґґ", "ГҐ"),
    (Pair, "ҒҔҖҘҚҜҞҠҢҤҦҨҪҬҮҰҲҴҶҸҺҼҾ",
           "ГГЖЗККККННПОСТYYХЦЧЧHЕЕ"),
    (Each, "Ӏ", "I"),
    (Pair, "ӁӃӅӇӉӋӍ", "ЖКЛННЧМ"),
    (Each, "ӏ", "I"),
    (Pair, "ӐӒӔӖӘӚӜӞӠӢӤӦӨӪӬӮӰӲӴӶӸ",
           "АААЕЕЕЖЗЗИИОООЭУУУЧГЫ"),
    // Latin Extended Additional. Of two accents, the one that a ROM or a font may have stays.
    (Pair, "ḀḂḄḆḈḊḌḎḐḒḔḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼḾṀṂṄṆṈṊṌṎ",
           "ABBBÇDDDDDĒĒEEĔFGHHHHHIÏKKKLLLLMMMNNNNÕÕ"),
    (Pair, "ṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌẎẐẒẔ",
           "ŌŌPPRRRRSSŚŠSTTTTUUUŨŪVVWWWWWXXYZZZ"),
    (Each, "ẖẗẘẙẚẛẜẝẞẟ", "htwyaſssßd"),
    (Pair, "ẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤỦỨỪỬỮ",
           "AAÂÂÂÂÂĂĂĂĂĂEEEÊÊÊÊÊIIOOÔÔÔÔÔÓÒOÕOUUÚÙUŨ"),
    (Pair, "ỰỲỴỶỸỺỼỾ", "UYYYYLVY"),
    // Greek Extended.
    (Eight, "ἀἈἐἘἠἨἰἸὀὈὐ\u{1F58}ὠὨ",
            "αAεEηHιIοOυYωΩ"),
    (Pair, "ὰὲὴὶὸὺὼ\u{1F7E}", "αεηιουω□"),
    (Eight, "ᾀᾈᾐᾘᾠᾨᾰ", "αAηHωΩα"),
    (Each, "ᾸᾹᾺ\u{1FBB}ᾼ᾽\u{1FBE}᾿῀῁ῂῃῄ\u{1FC5}ῆῇῈ\u{1FC9}Ὴ\u{1FCB}ῌ",
           "AAAAA□ι□□□ηηη□ηηEEHHH"),
    (Eight, "ῐῘ", "ιI"),
    (Each, "ῠῡῢ\u{1FE3}ῤῥῦῧῨῩῪ\u{1FEB}Ῥ῭\u{1FEE}\u{1FEF}\u{1FF0}\u{1FF1}ῲῳῴ\u{1FF5}ῶῷῸ\u{1FF9}Ὼ\u{1FFB}ῼ",
           "υυυυρρυυYYYYP□□□□□ωωω□ωωOOΩΩΩ"),
    // Spaces, punctuation and signs.
    (Four, "\u{2000}\u{2004}\u{2008}\u{200C}", "   □"),
    (Each, "‐‑‒–—―‖‗‘’‚‛“”„‟†‡•‣․‥",
           "------|_''''\"\"\"\"++.>.."),
    (Each, "…‧\u{2028}\u{2029}", ".-  "),
    (Each, "\u{202F}", " "),
    (Each, "\u{2126}℧ℨ℩\u{212A}\u{212B}", "Ω□□□KÅ"),
    (Each, "←↑→↓", "<^>v"),
    (Each, "−", "-"),
    (Each, "\u{3000}", " "),
    (Each, "ﬀﬁﬂﬃﬄﬅﬆ", "fffffss"),
    (Each, "￥", "¥"),
];

use std::collections::HashMap;

use vfd_common::font::{self, EUROPEAN};

use super::*;
use crate::glass::Cursor;

fn custom(rom: Rom, slot: u8, glyph: Glyph) -> Glass {
    let mut matrix = matrix(rom, &[&[slot]]);
    matrix.cgram[usize::from(slot % 8)] = Some(glyph);
    Glass::dot_matrix(&matrix)
}

fn one_row_down(glyph: Glyph) -> Glyph {
    let mut rows = glyph.rows();
    rows.rotate_right(1);
    Glyph::from_rows(rows)
}

fn with_cursor(underline: bool, blink: bool) -> DotMatrix {
    let cursor = Some(Cursor {
        row: 0,
        column: 1,
        underline,
        blink,
    });
    DotMatrix {
        cursor,
        ..matrix(Rom::Japanese, &[b"LT"])
    }
}

fn ht16523(codes: &[u8], symbols: &[Option<u8>]) -> DotMatrix {
    DotMatrix {
        dot_rows: 7,
        symbols: symbols.to_vec(),
        ..matrix(Rom::Ascii, &[codes])
    }
}

#[test]
fn codes_read_as_their_rom_has_them() {
    let codes: &[u8] = b"A\\~\x10\x14\x18\x80\xB1\xE4\xFF ";
    assert_eq!(showing(Rom::European, &[codes]).lines(), ["A\\~▶⏫↑Б±äÿ "]);
    assert_eq!(
        showing(Rom::Japanese, &[codes]).lines(),
        ["A¥→▎█\u{1FB87}Äｱµ█ "]
    );
    assert_eq!(showing(Rom::Ascii, &[codes]).lines(), ["A\\~������� "]);
    assert_eq!(
        showing(Rom::AsciiLowered, &[b"\x10\x20\x31\x6E\x6F\xFF"]).lines(),
        [" 0A~��"]
    );
}

#[test]
fn every_rom_code_has_a_shape_of_its_own() {
    for rom in [Rom::European, Rom::Japanese] {
        let mut seen = HashMap::new();
        for code in 0x10..=0xFF {
            let glass = showing(rom, &[&[code]]);
            let dots = glass
                .dots(0, 0)
                .unwrap_or_else(|| panic!("{rom:?} {code:02X}"));
            let spare_row = if rom == Rom::European { 0 } else { 7 };
            assert_eq!(dots.rows()[spare_row], 0, "{rom:?} {code:02X}");
            assert_eq!(seen.entry(dots).or_insert(glass.text()), &glass.text());
            assert_eq!(
                custom(rom, 3, dots).lines(),
                [glass.lines()[0].replace('Ð', "Đ")]
            );
        }
    }
}

#[test]
fn the_ring_is_a_degree_sign_unless_it_voices_a_katakana() {
    showing(Rom::Japanese, &[b"\xDF21\xDFC \xCA\xDF\xDD\xDF"]).assert_text("°21°C ﾊﾟﾝ°");
}

#[test]
fn the_whole_font_reads_back_on_each_baseline() {
    for &(character, glyph) in EUROPEAN.iter().filter(|entry| entry.0 != 'Ð') {
        for rom in [Rom::Ascii, Rom::Japanese, Rom::European] {
            for glyph in [glyph, one_row_down(glyph)] {
                assert_eq!(
                    custom(rom, 0, glyph).text(),
                    character.to_string(),
                    "{rom:?}"
                );
            }
        }
    }
}

#[test]
fn no_other_glyph_of_the_font_looks_like_ascii() {
    for code in b' '..=b'~' {
        let dots = showing(Rom::Ascii, &[&[code]]).dots(0, 0).unwrap();
        let mut others = EUROPEAN.iter().filter(|entry| entry.0 != code.into());
        assert_eq!(others.find(|entry| entry.1 == dots), None);
    }
}

#[test]
fn the_typefaces_read_back_on_each_baseline() {
    let typefaces = [font::ASCII, font::BOLD_DIGITS, font::SEGMENT_DIGITS];
    for &(character, glyph) in typefaces.into_iter().flatten() {
        for (rom, glyph) in [(Rom::Japanese, glyph), (Rom::European, one_row_down(glyph))] {
            assert_eq!(custom(rom, 0, glyph).lines(), [character.to_string()]);
        }
    }
}

#[test]
fn bars_read_as_blocks() {
    for (row, block) in [
        (0x10, "▎"),
        (0x18, "▍"),
        (0x1C, "▋"),
        (0x1E, "▊"),
        (0x1F, "█"),
    ] {
        let seven_high = Glyph::from_rows([row, row, row, row, row, row, row, 0]);
        for glyph in [
            seven_high,
            one_row_down(seven_high),
            Glyph::from_rows([row; 8]),
        ] {
            custom(Rom::European, 0, glyph).assert_text(block);
        }
    }
}

#[test]
fn other_glyphs_read_as_their_slot() {
    custom(Rom::Japanese, 0x00, FACE).assert_text("⓪");
    custom(Rom::Japanese, 0x0F, FACE).assert_text("⑦");
    custom(Rom::Ascii, 0x07, FACE).assert_text("⑦");
    custom(Rom::Ascii, 0x0F, FACE).assert_text("�");
    assert_eq!(custom(Rom::Japanese, 0, Glyph::BLANK).lines(), [" "]);
}

#[test]
fn undefined_ram_is_never_taken_for_a_blank() {
    let mut matrix = matrix(Rom::Japanese, &[b"\x00 "]);
    matrix.rows[0][1] = None;
    let glass = Glass::dot_matrix(&matrix);
    glass.assert_text("��");
    glass.assert_art(&["????? ?????"; 8]);
    assert_eq!(glass.dots(0, 0), None);
    assert_ne!(glass, showing(Rom::Japanese, &[b"  "]));
}

#[test]
fn snapshots_are_equal_when_they_look_the_same() {
    assert_eq!(
        custom(Rom::Japanese, 1, FACE),
        custom(Rom::Japanese, 6, FACE)
    );
    assert_ne!(
        custom(Rom::Japanese, 1, FACE),
        custom(Rom::Japanese, 1, one_row_down(FACE))
    );
    let letter = showing(Rom::Japanese, &[b"A"]);
    assert_eq!(custom(Rom::Japanese, 1, letter.dots(0, 0).unwrap()), letter);
    assert_ne!(
        showing(Rom::Ascii, &[b"\x80"]),
        showing(Rom::Ascii, &[b"\x81"])
    );

    let dimmed = |text| {
        Glass::dot_matrix(&DotMatrix {
            duty: 0.5,
            ..matrix(Rom::Japanese, &[text])
        })
    };
    assert_ne!(dimmed(b"A"), letter);
    assert_eq!(dimmed(b" "), showing(Rom::Japanese, &[b" "]));

    let cursors = [(false, false), (true, false), (false, true), (true, true)];
    for (one, other) in cursors
        .into_iter()
        .flat_map(|one| cursors.map(|other| (one, other)))
    {
        let glass = |(underline, blink)| Glass::dot_matrix(&with_cursor(underline, blink));
        assert_eq!(glass(one) == glass(other), one == other);
    }
}

#[test]
fn the_cursor_shows_in_the_dots_and_not_in_the_text() {
    let glass = Glass::dot_matrix(&with_cursor(true, true));
    glass.assert_text("LT");
    glass.assert_art(&[
        "#.... #####",
        "#.... ++#++",
        "#.... ++#++",
        "#.... ++#++",
        "#.... ++#++",
        "#.... ++#++",
        "##### ++#++",
        "..... #####",
    ]);
}

#[test]
fn a_display_that_is_off_shows_nothing() {
    let glass = Glass::dot_matrix(&DotMatrix {
        lights: Lights::Off,
        ..with_cursor(true, true)
    });
    assert_eq!(glass.lines(), ["  "]);
    assert_eq!(glass.duty(), 0.0);
    assert_eq!(glass, showing(Rom::Japanese, &[b"  "]));
}

#[test]
fn symbols_stand_under_their_cell() {
    let glass = Glass::dot_matrix(&ht16523(b"   ", &[Some(1), Some(2), None]));
    assert_eq!(glass.art()[7..], ["", "## .. .. ## ?? ??"]);
    assert_ne!(
        glass,
        Glass::dot_matrix(&ht16523(b"   ", &[Some(1), Some(3), None]))
    );
}

#[test]
fn all_on_lights_every_dot_and_symbol() {
    let glass = Glass::dot_matrix(&DotMatrix {
        lights: Lights::AllOn,
        ..ht16523(b"\x00", &[None])
    });
    glass.assert_text("█");
    glass.assert_art(&[&["#####"; 7][..], &["", "## ##"]].concat());
}

#[test]
fn seven_row_glass_hides_the_eighth_row() {
    let mut matrix = ht16523(b"\x00", &[]);
    matrix.cgram[0] = Some(Glyph::from_rows([0, 0, 0, 0, 0, 0, 0, 0x1F]));
    assert_eq!(
        Glass::dot_matrix(&matrix),
        Glass::dot_matrix(&ht16523(b" ", &[]))
    );
}

#[test]
fn cells_outside_the_glass_have_no_dots() {
    let glass = showing(Rom::Japanese, &[b"AB"]);
    assert!(glass.dots(1, 0).is_some());
    assert_eq!(
        [glass.dots(2, 0), glass.dots(0, 1), clock(1.0).dots(0, 0)],
        [None; 3]
    );
}

#[test]
fn each_rom_has_a_place_for_every_code_and_a_shape_for_every_letter() {
    use Rom::*;
    #[rustfmt::skip]
    let roms = [
        EuropeanRaised, Hd44780Japanese, NoritakeInternational, Pt6302_001, Pt6302_002, Pt6302_003,
        Pt6302_005, Pt6302_006, Pt6302_007, Futaba02, Futaba07,
    ];
    for rom in roms {
        for line in rom.contents().0 {
            assert_eq!(line.chars().count(), 16, "{rom:?} {line}");
        }
        let is_letter = |&code: &u8| rom.character(code).is_some_and(char::is_alphanumeric);
        for code in (0..=0xFF).filter(is_letter) {
            let glass = showing(rom, &[&[code]]);
            assert!(glass.dots(0, 0).is_some(), "{rom:?} {code:02X}");
        }
    }
}

use std::io::Cursor;

use super::*;

struct Picture {
    width: usize,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    fn of(glass: &Glass) -> Self {
        let mut decoder = png::Decoder::new(Cursor::new(glass.to_png()));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let width = reader.next_frame(&mut bytes).unwrap().width as usize;
        let pixels = bytes.chunks(3).map(|rgb| rgb.try_into().unwrap()).collect();
        Self { width, pixels }
    }

    fn brightest(&self) -> [u8; 3] {
        *self.pixels.iter().max_by_key(|pixel| pixel[1]).unwrap()
    }

    /// Whether anything glows in each quarter: top left, top right, bottom left, bottom right.
    fn glowing_quarters(&self) -> [bool; 4] {
        let mut quarters = [false; 4];
        for (index, pixel) in self.pixels.iter().enumerate() {
            let (right, lower) = (
                index % self.width * 2 / self.width,
                index * 2 / self.pixels.len(),
            );
            quarters[2 * lower + right] |= pixel[1] > 150;
        }
        quarters
    }
}

#[test]
fn a_picture_glows_blue_green_where_the_text_is() {
    let picture = Picture::of(&showing(Rom::Japanese, &[b" A", b"  "]));
    assert_eq!(picture.glowing_quarters(), [false, true, false, false]);
    let [red, green, blue] = picture.brightest();
    assert!(red < blue && blue < green && green > 230);

    let lower_left_segment = Glass::clock([0x10, 0, 0, 0], false, 1.0);
    assert_eq!(
        Picture::of(&lower_left_segment).glowing_quarters(),
        [false, false, true, false]
    );
}

#[test]
fn each_step_of_brightness_shows_in_the_picture() {
    let greens =
        [0.0, 0.0625, 0.125, 0.25, 1.0].map(|duty| Picture::of(&clock(duty)).brightest()[1]);
    assert!(
        greens.is_sorted_by(|dimmer, brighter| dimmer + 10 < *brighter),
        "{greens:?}"
    );
    assert!((20..60).contains(&greens[0]), "unlit segments are faint");
}

#[test]
fn a_full_picture_is_a_small_file() {
    let rows: [&[u8]; 2] = [b"The quick brown fox ", b"jumps over lazy dogs"];
    assert!(showing(Rom::European, &rows).to_png().len() < 50_000);
}

#[test]
fn saving_to_a_missing_folder_is_an_error() {
    let error = clock(1.0).save_png("no such folder/clock.png").unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::NotFound);
}

#[test]
fn the_terminal_shows_dots_text_and_brightness() {
    let printed = showing(Rom::Japanese, &[b"L\xFF"]).to_string();
    let expected = [
        "╭────────╮",
        "│ ⡇  ⣿⣿⡇ │",
        "│ ⠧⠤⠄⠿⠿⠇ │",
        "╰────────╯",
        "  [L█]",
        "  duty 100%",
    ];
    assert_eq!(printed, expected.join("\n"));
    assert!(clock(0.0).to_string().ends_with("display off"));
}

#[test]
fn twenty_four_columns_fit_a_terminal_of_eighty() {
    let printed = showing(Rom::Japanese, &[&[b'W'; 24], &[b'W'; 24]]).to_string();
    assert!(printed.lines().all(|line| line.chars().count() <= 80));
}

#[test]
fn colour_comes_only_when_asked_for_and_ends_with_each_line() {
    assert!(!clock(1.0).to_terminal(false).contains('\x1b'));
    let coloured = clock(1.0).to_terminal(true);
    assert_eq!(
        coloured
            .lines()
            .filter(|line| line.ends_with("\x1b[0m│"))
            .count(),
        5
    );
}

#[test]
fn text_leaves_out_trailing_blanks_only() {
    let glass = showing(Rom::Japanese, &[b" a ", b"   "]);
    assert_eq!(glass.text(), " a");
    glass.assert_text(" a");
    glass.assert_text(" a \n   ");
    assert_eq!(showing(Rom::Japanese, &[b"  ", b"b "]).text(), "\nb");
}

#[test]
#[should_panic(expected = "the glass shows other text
expected:
    [21°C]
    [    ]
shown:
    [21-C]
    [tail]
difference:
    [  ^ ]
    [^^^^]")]
fn wrong_text_is_pointed_out() {
    showing(Rom::Japanese, &[b"21-C  ", b"tail  "]).assert_text("21°C");
}

#[test]
#[should_panic(expected = "difference:\n    [  ^]")]
fn text_beyond_the_glass_is_a_difference() {
    showing(Rom::Japanese, &[b"ab"]).assert_text("abc");
}

#[test]
#[should_panic(expected = "difference:\n    [     ]\n    [     ]\n    [     ]\n    [    ^]")]
fn a_wrong_dot_is_pointed_out() {
    showing(Rom::Japanese, &[b"- "]).assert_art(&["", "", "", "####."]);
}

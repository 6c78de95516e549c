//! Where the rows of each size are in RAM, and the seam in the middle of most 16x1 LCDs.

use super::*;

#[test]
fn rows_start_at_their_addresses_and_hold_their_text() {
    let sizes: [(_, usize, &[u8]); 5] = [
        (Size::Chars8x1, 8, &[0x00]),
        (Size::Chars8x2, 8, &[0x00, 0x40]),
        (Size::Chars12x2, 12, &[0x00, 0x40]),
        (Size::Chars16x4, 16, &[0x00, 0x40, 0x10, 0x50]),
        (Size::Chars16x1As8x2, 16, &[0x00]),
    ];
    for (size, columns, starts) in sizes {
        let (sim, mut vfd) = lcd(size);
        let text = "The quick brown fox jumps over a lazy dog, and then over 12 more.";
        vfd.write_text(text).unwrap();
        assert_eq!(sim.glass().lines().concat(), text[..columns * starts.len()]);
        for (row, &start) in (0..).zip(starts) {
            vfd.set_cursor(0, row).unwrap();
            assert_eq!(sim.chip().address(), start, "{size:?}");
        }
        assert_eq!(vfd.set_cursor(columns as u8, 0), refused(Invalid::Position));
        sim.assert_no_violations();
    }
}

#[test]
fn four_rows_of_16_are_flush_left_and_a_restore_blanks_the_rest_of_their_lines() {
    let (sim, mut vfd) = lcd(Size::Chars16x4);
    vfd.write_text("one\ntwo\nthree\nfour").unwrap();
    sim.glass().assert_text("one\ntwo\nthree\nfour");

    vfd.write_ram(0, &[b'#'; 80]).unwrap();
    let mut screen = Screen::<64>::new(vfd.layout()).unwrap();
    screen.restore(&mut vfd).unwrap();
    assert_eq!(sim.chip().ddram(), [b' '; 80]);
}

#[test]
fn the_right_half_of_a_split_row_is_at_40h_and_dark_with_the_plain_size() {
    let (_, mut vfd) = lcd(Size::Chars16x1As8x2);
    vfd.write_text("left....").unwrap();
    assert_eq!(vfd.read_address(), Ok(0x40));
    vfd.write_text("right").unwrap();
    let mut codes = [0; 5];
    vfd.read_ram(0x40, &mut codes).unwrap();
    assert_eq!(&codes, b"right");

    let chip = Ht16528Chip::hd44780(16, 1).with_split_row();
    let (sim, mut vfd) = started(chip, Config::hd44780(Size::Chars16x1));
    vfd.write_text("left....right").unwrap();
    sim.glass().assert_text("left....");
}

#[test]
fn a_split_row_refuses_to_shift() {
    let (sim, mut vfd) = lcd(Size::Chars16x1As8x2);
    let before = sim.operations();
    assert_eq!(vfd.shift_display(Left), refused(Invalid::Unsupported));
    assert_eq!(vfd.set_autoscroll(true), refused(Invalid::Unsupported));
    assert_eq!(sim.operations(), before);
    assert_eq!(vfd.set_autoscroll(false), Ok(()));
}

#[test]
fn any_calls_show_the_same_on_a_split_row_as_on_a_plain_one() {
    for seed in 0..20 {
        let [plain, split] = [Size::Chars16x1, Size::Chars16x1As8x2].map(|size| {
            let (sim, mut vfd) = lcd(size);
            let mut screen = Screen::<16>::new(vfd.layout()).unwrap();
            let mut rng = fastrand::Rng::with_seed(seed);
            let step = |_| {
                let way = if rng.bool() { Left } else { Right };
                let text: String = (0..rng.u8(..6)).map(|_| rng.alphanumeric()).collect();
                match rng.u8(..12) {
                    0 | 1 => vfd.set_cursor(rng.u8(..16), 0),
                    2 | 3 => vfd.move_cursor(way),
                    4 => vfd.set_text_direction(way),
                    5 => vfd.set_cursor_visible(rng.bool()),
                    6 => vfd.write_codes(text.as_bytes()),
                    7 => vfd.write_text("a\u{308}"),
                    8 => {
                        screen.set_cursor(rng.u8(..16), 0).unwrap();
                        screen.write_text(&text);
                        screen.flush(&mut vfd)
                    }
                    9 => screen.restore(&mut vfd),
                    _ => vfd.write_text(&text),
                }
                .unwrap();
                sim.assert_no_violations();
                (sim.glass().text(), underlined(&sim.glass()))
            };
            (0..60).map(step).collect::<Vec<_>>()
        });
        assert_eq!(plain, split, "seed {seed}");
    }
}

//! Single dots across cells.

use vfd_common::{Canvas, Charset, Glyph, Invalid, Layout, Overflow};

use crate::glass::{BLANK, Face, glass, tube};

fn dots(columns: [u8; 5]) -> Face {
    Face::Dots(Glyph::from_columns(columns))
}

fn two_rows() -> Layout {
    Layout::new(4, 2, &Charset::EUROPEAN, Overflow::Wrap).with_glyph_slots(8)
}

#[test]
fn dots_land_in_their_cells_and_those_outside_are_left_out() {
    let (mut glass, mut screen) = glass(two_rows());
    screen.write_text("abcdefgh");
    let mut canvas = Canvas::<2, 2>::new(two_rows());
    assert_eq!(canvas.dots(), (10, 16));
    let outside = [(-1, 0), (0, -1), (10, 0), (0, 16), (i32::MAX, i32::MIN)];
    for (x, y) in [(0, 0), (4, 7), (1, 1), (9, 15), (5, 8)]
        .into_iter()
        .chain(outside)
    {
        canvas.set_dot(x, y, true);
    }
    canvas.set_dot(1, 1, false);
    screen.write_canvas(1, 0, &canvas).unwrap();
    let (corners, rom) = (dots([0x01, 0, 0, 0, 0x80]), Face::Rom);
    assert_eq!(
        glass.flush(&mut screen),
        [
            rom('a'),
            corners,
            BLANK,
            rom('d'),
            rom('e'),
            BLANK,
            corners,
            rom('h')
        ]
    );
    canvas.erase();
    assert_eq!(canvas, Canvas::new(two_rows()));
}

#[test]
fn a_gap_swallows_its_dots() {
    let (mut glass, mut screen) = glass(two_rows());
    let mut canvas = Canvas::<2, 2>::new(two_rows()).with_gap(2, 1);
    assert_eq!(canvas.dots(), (12, 17));
    (0..12).for_each(|step| canvas.set_dot(step, step, true));
    screen.write_canvas(0, 0, &canvas).unwrap();
    let shown = glass.flush(&mut screen);
    assert_eq!(
        shown[..2],
        [dots([1, 2, 4, 8, 16]), dots([0x80, 0, 0, 0, 0])]
    );
    assert_eq!(shown[4..6], [BLANK, dots([0, 0, 1, 2, 4])]);
}

#[test]
fn equal_cells_share_a_slot_and_the_last_stay_blank_when_the_slots_run_out() {
    let (mut glass, mut screen) = tube(6, 2);
    let mut canvas = Canvas::<6, 1>::new(screen.layout());
    for x in [0, 10, 16, 22, 25] {
        canvas.set_dot(x, 0, true);
    }
    screen.write_canvas(0, 0, &canvas).unwrap();
    let (first, second) = (dots([1, 0, 0, 0, 0]), dots([0, 1, 0, 0, 0]));
    assert_eq!(
        glass.flush(&mut screen),
        [first, BLANK, first, second, BLANK, first]
    );
    assert_eq!(screen.missing_glyphs(), 1);
}

#[test]
fn any_picture_follows_any_other_on_eight_cells_with_nothing_in_between() {
    let mut random = fastrand::Rng::with_seed(3);
    let (mut glass, mut screen) = tube(8, 8);
    for _ in 0..2_000 {
        let mut canvas = Canvas::<8, 1>::new(screen.layout());
        let most = random.u8(1..20);
        let cells = [(); 8].map(|()| random.u8(..=most));
        for (cell, bits) in (0..).zip(cells) {
            (0..7).for_each(|y| canvas.set_dot(5 * cell, y, bits >> y & 1 == 1));
        }
        screen.write_canvas(0, 0, &canvas).unwrap();
        let face = |bits| {
            if bits == 0 {
                BLANK
            } else {
                dots([bits, 0, 0, 0, 0])
            }
        };
        assert_eq!(glass.flush(&mut screen), cells.map(face));
        assert_eq!(glass.between(), []);
    }
}

#[test]
fn a_canvas_that_reaches_outside_the_display_is_refused() {
    let (_, mut screen) = glass(two_rows());
    screen.write_text("abcdefgh");
    let (small, huge) = (
        Canvas::<2, 2>::new(two_rows()),
        Canvas::<257, 1>::new(two_rows()),
    );
    assert_eq!(screen.write_canvas(3, 0, &small), Err(Invalid::Position));
    assert_eq!(screen.write_canvas(0, 1, &small), Err(Invalid::Position));
    assert_eq!(screen.write_canvas(0, 0, &huge), Err(Invalid::Position));
    assert_eq!(screen.to_string(), "abcd\nefgh");
}

#[cfg(feature = "graphics")]
#[test]
fn embedded_graphics_draws_on_it() {
    use embedded_graphics::image::{Image, ImageRaw};
    use embedded_graphics::pixelcolor::BinaryColor;
    use embedded_graphics::prelude::*;

    let (mut glass, mut screen) = tube(2, 8);
    let mut canvas = Canvas::<2, 1>::new(screen.layout());
    assert_eq!(canvas.size(), Size::new(10, 7));
    canvas.clear(BinaryColor::On).unwrap();
    let image = ImageRaw::<BinaryColor>::new(&[0b1000_0000, 0b0100_0000], 2);
    Image::new(&image, Point::new(4, 0))
        .draw(&mut canvas)
        .unwrap();
    screen.write_canvas(0, 0, &canvas).unwrap();
    assert_eq!(
        glass.flush(&mut screen),
        [
            dots([0x7F, 0x7F, 0x7F, 0x7F, 0x7D]),
            dots([0x7E, 0x7F, 0x7F, 0x7F, 0x7F])
        ]
    );
}

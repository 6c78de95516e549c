//! The widgets of a screen, and reading it back.

use core::hint::black_box as any;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Point};
use vfd_common::{Canvas, Charset, Field, Layout, Mark, Overflow, Roll, Screen, Sign, font};

use crate::keep;
use crate::plain::Pieces;

pub fn all() {
    let layout = any(Layout::new(0, 0, &Charset::ASCII, Overflow::Clip));
    let layout = any(layout.with_commas(any(0)).with_seven_dot_rows());
    let (Ok(mut screen), Ok(mut copy)) = (Screen::<40>::new(layout), Screen::<40>::new(layout))
    else {
        return;
    };
    let screen = any(&mut screen);
    let field = any(Field::new(0, 0, 0).pause(any(0)).overflow_sign(any('-')));
    screen.write_sign(any(Sign::Play));
    any(screen.console()).write_text(any(""));
    keep((
        layout.dot_rows(),
        screen.set_mark(any(0), any(0), any(Mark::Colon), any(true)),
        screen.write_big_digits(field, any("")),
        screen.write_big_digits(field, format_args!("{Pieces}")),
        screen.write_vertical_bars(field, any(0), any(&[0_u8][..]), any(0)),
        any(screen.console()).write_fmt(format_args!("{Pieces}")),
        screen.read_row(any(0)).map(any).last(),
        write!(copy, "{screen}"),
    ));
    dots(any(&mut copy.with_typeface(any(font::ASCII))), field);
}

fn dots(screen: &mut Screen<40>, field: Field) {
    let mut canvas = Canvas::<8, 2>::new(screen.layout()).with_gap(any(0), any(0));
    let canvas = any(&mut canvas);
    canvas.erase();
    canvas.set_dot(any(0), any(0), any(true));
    keep((
        canvas.dots(),
        canvas.size(),
        canvas.draw_iter(any([Pixel(Point::zero(), BinaryColor::On)])),
        screen.write_canvas(any(0), any(0), canvas),
        screen.write_codes(any(&[0_u8][..])),
        screen.write_field(field, any(0_i64)),
        screen.write_rolling(field, any(""), any(0_u8), any(Roll::Up), any(0)),
        screen.write_scrolling(field, format_args!("{Pieces}"), any(0)),
        screen.missing_glyphs(),
    ));
}

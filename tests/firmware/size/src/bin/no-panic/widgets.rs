//! The widgets of a screen, and reading it back.

use core::hint::black_box as any;

use vfd_common::{Charset, Field, Layout, Mark, Overflow, Screen, Sign};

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
}

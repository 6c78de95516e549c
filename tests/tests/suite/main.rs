//! What has to hold for every chip, bus, supply and flavour.

mod basics;
mod dots;
mod ergonomics;
mod faults;
mod ht16528_modules;
mod ht16528_tables;
mod overwriting;
mod panels;
mod peers;
mod properties;
mod resets;
mod restore;
mod screen;
mod waits;

use ht16528::Direction;
use vfd_common::{Field, Glyph, glyph};
use vfd_sim::Glass;
use vfd_tests::{Bench, Call};

const BELL: Glyph = glyph! { "..#.." ".###." ".###." ".###." "#####" "....." "..#.." };

/// The dots of each cell, row by row.
fn cells(glass: &Glass, bench: &Bench) -> Vec<Option<Glyph>> {
    let (columns, rows) = (
        bench.layout().columns().into(),
        bench.layout().rows().into(),
    );
    (0..rows)
        .flat_map(|row| (0..columns).map(move |column| glass.dots(column, row)))
        .collect()
}

/// Leaves every kind of state different from what `init` sets. Each call can safely be made twice.
fn dress() -> Vec<Call> {
    vec![
        Call::BrightnessPercent(30),
        Call::ScreenClear,
        Call::ScreenText("Ł:5€".into()),
        Call::Flush,
        Call::SetCursor(2, 0),
        Call::Symbols(1, 0b10),
        Call::Ports(0b01),
        Call::Icon(0, true),
        Call::Meter(0, 2),
        Call::Leds(0b0101),
        Call::CursorVisible(true),
        Call::Home,
        Call::SetCursor(3, 0),
        Call::Field(Field::new(0, 0, 3), "Żó1".into()),
        Call::Flush,
    ]
}

/// More state, from calls that must not be made twice or that not every chip takes.
fn dress_further(bench: &mut Bench) {
    if bench.layout().glyph_slots() > 0 {
        bench.run(&[
            Call::ReserveGlyph(7, BELL),
            Call::WriteGlyph(7),
            Call::Flush,
        ]);
    }
    bench.run(&[
        Call::Shift(Direction::Right),
        Call::Shift(Direction::Right),
        Call::TextDirection(Direction::Left),
        Call::Autoscroll(true),
    ]);
}

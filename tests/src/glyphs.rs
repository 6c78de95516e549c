//! The bus time of one step of an animation.

use std::time::Duration;

use vfd_common::Glyph;

use crate::{Call, Rig, sim};

/// How long a flush takes in which all eight glyphs have changed, and no code has.
pub fn glyphs_time(rig: &Rig) -> Duration {
    let mut bench = rig.ready();
    let mut start = Duration::ZERO;
    for step in [1, 2] {
        bench.run(&[Call::ScreenClear]);
        for slot in 0..8 {
            let glyph = Glyph::from_columns([step, slot, 0, 0, 0]);
            bench.run(&[Call::ReserveGlyph(slot, glyph), Call::WriteGlyph(slot)]);
        }
        start = sim!(bench.elapsed());
        bench.run(&[Call::Flush]);
    }
    bench.assert_no_violations(rig);
    sim!(bench.elapsed()) - start
}

//! The calls that every driver has.

use vfd_common::{Layout, Screen};

use super::{CharacterDisplay, Dimming, Grids, boxed, flavour};
use crate::rig::{Driver, Pending};
use crate::{Call, Reply};

type OwnCall<V> = Box<dyn for<'a> Fn(&'a mut V, &'a Call) -> Pending<'a>>;

struct Wrapped<V> {
    vfd: V,
    own_call: OwnCall<V>,
}

impl<V: CharacterDisplay + Dimming + Grids> Driver for Wrapped<V> {
    fn layout(&self) -> Layout {
        self.vfd.layout()
    }

    fn brightness(&self) -> u8 {
        self.vfd.brightness()
    }

    fn start<'a>(&'a mut self, screen: &'a mut Screen<80>, call: &'a Call) -> Pending<'a> {
        boxed(common_call(&mut self.vfd, &self.own_call, screen, call))
    }
}

/// One function, written against the traits, for all three chips.
#[flavour(AFIT)]
async fn common_call<V>(
    vfd: &mut V,
    own_call: &OwnCall<V>,
    screen: &mut Screen<80>,
    call: &Call,
) -> Reply
where
    V: CharacterDisplay + Dimming + Grids,
{
    match *call {
        Call::Init => vfd.init().await?,
        Call::Restore => vfd.restore().await?,
        Call::Clear => vfd.clear().await?,
        Call::SetCursor(column, row) => vfd.set_cursor(column, row).await?,
        Call::Text(ref text) => vfd.write_text(text).await?,
        Call::Codes(ref codes) => vfd.write_codes(codes).await?,
        Call::DefineGlyph(slot, glyph) => vfd.define_glyph(slot, &glyph).await?,
        Call::DisplayOn(on) => vfd.set_display_on(on).await?,
        Call::Brightness(level) => vfd.set_brightness(level).await?,
        Call::BrightnessPercent(percent) => vfd.set_brightness_percent(percent).await?,
        Call::GridCount(count) => vfd.set_grid_count(count).await?,
        Call::ScreenClear => screen.clear(),
        Call::ScreenCursor(column, row) => screen.set_cursor(column, row)?,
        Call::ScreenText(ref text) => screen.write_text(text),
        Call::Field(field, ref text) => screen.write_field(field, text)?,
        Call::Marquee(field, ref text, tick) => screen.write_marquee(field, text, tick)?,
        Call::Bar(field, value, full) => screen.write_bar(field, value, full)?,
        Call::ReserveGlyph(slot, glyph) => screen.reserve_glyph(slot, &glyph)?,
        Call::FreeGlyph(slot) => screen.free_glyph(slot)?,
        Call::WriteGlyph(slot) => screen.write_glyph(slot)?,
        Call::Flush => send_screen!(screen.flush(vfd)).await?,
        Call::ScreenRestore => send_screen!(screen.restore(vfd)).await?,
        _ => return super::finish(own_call(vfd, call)).await,
    }
    Ok(Vec::new())
}

pub(super) fn wrap<V>(
    vfd: V,
    own_call: impl for<'a> Fn(&'a mut V, &'a Call) -> Pending<'a> + 'static,
) -> Box<dyn Driver>
where
    V: CharacterDisplay + Dimming + Grids + 'static,
{
    Box::new(Wrapped {
        vfd,
        own_call: Box::new(own_call),
    })
}

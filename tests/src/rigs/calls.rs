//! The calls that every driver has.

use vfd_common::{FrameId, Layout, Screen};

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

    fn last_frame(&self) -> Option<FrameId> {
        self.vfd.last_frame()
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

//! Making a [`Call`] on each driver.

use bitflags::Flags;
use ht16511::chip::Chip;
use ht16511::{Panel, Segments};
use ht16523::{Ports, Symbols};
use vfd_common::{Layout, Screen};
use vfd_sim::Delay;

use super::{
    Bus, CharacterDisplay, Dimming, Discovery, GridPatterns, Grids, Ht16511, Ht16523, Ht16528,
    Link, ReadBus, ReadLink, boxed, flavour,
};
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

#[flavour(AFIT)]
async fn ht16523_call<L: Link<Delay>>(vfd: &mut Ht16523<L, Delay>, call: &Call) -> Reply {
    match *call {
        Call::WriteRam(address, ref codes) => vfd.write_ram(address, codes).await?,
        Call::Symbols(column, bits) => {
            vfd.set_symbols(column, Symbols::from_bits_retain(bits))
                .await?
        }
        Call::WriteAdram(address, ref bits) => {
            let symbols: Vec<_> = bits
                .iter()
                .copied()
                .map(Symbols::from_bits_retain)
                .collect();
            vfd.write_adram(address, &symbols).await?;
        }
        Call::Ports(bits) => vfd.set_ports(Ports::from_bits_retain(bits)).await?,
        Call::Lights(lights) => vfd.set_lights(lights).await?,
        Call::Standby => vfd.standby().await?,
        Call::Wake => vfd.wake().await?,
        _ => {}
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn ht16511_call<L: Link<Delay>, C: Chip>(
    vfd: &mut Ht16511<L, Delay, C>,
    panel: Panel<C>,
    call: &Call,
) -> Reply {
    match *call {
        Call::WriteRam(address, ref bytes) => vfd.write_ram(address, bytes).await?,
        Call::Icon(index, lit) if index < panel.icons().len() => {
            vfd.set_icon(panel.icons()[index], lit).await?
        }
        Call::Meter(index, level) if index < panel.meters().len() => {
            vfd.set_meter(panel.meters()[index], level).await?
        }
        Call::Segments(column, bits) => {
            vfd.set_segments(column, Segments::from_bits_retain(bits))
                .await?
        }
        Call::Pattern(grid, pattern) => vfd.set_grid_pattern(grid, pattern).await?,
        Call::WriteFixed(ref writes) => vfd.write_ram_fixed(writes).await?,
        Call::Leds(bits) => vfd.set_leds(C::Leds::from_bits_retain(bits)).await?,
        Call::Discover => drop(Discovery::new().step(vfd).await?),
        _ => {}
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn ht16511_read<L: ReadLink<Delay>, C: Chip>(
    vfd: &mut Ht16511<L, Delay, C>,
    panel: Panel<C>,
    call: &Call,
) -> Reply {
    match call {
        Call::ReadKeys => Ok(vfd
            .read_keys()
            .await?
            .iter()
            .flat_map(|key| [key.source(), key.input()])
            .collect()),
        _ => ht16511_call(vfd, panel, call).await,
    }
}

#[flavour(AFIT)]
async fn ht16528_call<B: Bus<Delay>>(vfd: &mut Ht16528<B, Delay>, call: &Call) -> Reply {
    match *call {
        Call::WriteRam(address, ref codes) => vfd.write_ram(address, codes).await?,
        Call::CursorVisible(visible) => vfd.set_cursor_visible(visible).await?,
        Call::CursorBlink(blink) => vfd.set_cursor_blink(blink).await?,
        Call::TextDirection(direction) => vfd.set_text_direction(direction).await?,
        Call::Autoscroll(on) => vfd.set_autoscroll(on).await?,
        Call::Home => vfd.home().await?,
        Call::MoveCursor(direction) => vfd.move_cursor(direction).await?,
        Call::Shift(direction) => vfd.shift_display(direction).await?,
        Call::WriteCgram(address, ref rows) => vfd.write_cgram(address, rows).await?,
        _ => {}
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn ht16528_read<B: ReadBus<Delay>>(vfd: &mut Ht16528<B, Delay>, call: &Call) -> Reply {
    let mut bytes = Vec::new();
    match *call {
        Call::ReadAddress => bytes.push(vfd.read_address().await?),
        Call::ReadRam(address, count) => {
            bytes.resize(count, 0);
            vfd.read_ram(address, &mut bytes).await?;
        }
        Call::ReadCgram(address, count) => {
            bytes.resize(count, 0);
            vfd.read_cgram(address, &mut bytes).await?;
        }
        _ => return ht16528_call(vfd, call).await,
    }
    Ok(bytes)
}

fn wrap<V>(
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

pub(super) fn ht16523<L: Link<Delay> + 'static>(
    link: L,
    delay: Delay,
    config: ht16523::Config,
) -> Box<dyn Driver> {
    wrap(Ht16523::new(link, delay, config), |vfd, call| {
        boxed(ht16523_call(vfd, call))
    })
}

/// The driver's options, and the panel for its icons.
pub(super) type Board<C> = (ht16511::Config<C>, Panel<C>);

pub(super) fn ht16511<L: Link<Delay> + 'static, C: Chip>(
    link: L,
    delay: Delay,
    (config, panel): Board<C>,
) -> Box<dyn Driver> {
    wrap(Ht16511::new(link, delay, config), move |vfd, call| {
        boxed(ht16511_call(vfd, panel, call))
    })
}

pub(super) fn ht16511_reads<L: ReadLink<Delay> + 'static, C: Chip>(
    link: L,
    delay: Delay,
    (config, panel): Board<C>,
) -> Box<dyn Driver> {
    wrap(Ht16511::new(link, delay, config), move |vfd, call| {
        boxed(ht16511_read(vfd, panel, call))
    })
}

pub(super) fn ht16528<B: Bus<Delay> + 'static>(
    bus: B,
    delay: Delay,
    config: ht16528::Config,
) -> Box<dyn Driver> {
    wrap(Ht16528::new(bus, delay, config), |vfd, call| {
        boxed(ht16528_call(vfd, call))
    })
}

pub(super) fn ht16528_reads<B: ReadBus<Delay> + 'static>(
    bus: B,
    delay: Delay,
    config: ht16528::Config,
) -> Box<dyn Driver> {
    wrap(Ht16528::new(bus, delay, config), |vfd, call| {
        boxed(ht16528_read(vfd, call))
    })
}

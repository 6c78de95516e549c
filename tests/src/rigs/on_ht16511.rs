//! The wirings of the `ht16511` crate, and the calls that only its driver has.

use bitflags::Flags;
use ht16511::chip::{Chip, Ht16512};
use ht16511::panels::{FUTABA_FV865ND, KENWOOD_DVF3070, PT6311_DVD_PLAYER, SAMSUNG_SVR17};
use ht16511::{Panel, Position, Segments, Segments as S, Wiring, panel};
use vfd_sim::{DataOut, Ht16511Chip};

use super::*;

#[rustfmt::skip]
const SIXTEEN: Wiring = Wiring::new(&[
    S::A1, S::A2, S::B, S::C, S::D1, S::D2, S::E, S::F, S::G1, S::G2, S::UL, S::UV, S::UR, S::LL,
    S::LV, S::LR,
]);

const HT16512_PANEL: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 6,
    positions: [
        Position::new(1, 1, &SIXTEEN), Position::new(2, 1, &SIXTEEN).colon(6, 1),
        Position::new(3, 1, &SIXTEEN).point(6, 2), Position::new(4, 1, &SIXTEEN),
        Position::new(5, 1, &SIXTEEN),
    ],
    icons: ["disc" => [(6, 3), (6, 16)]],
    meters: ["level" => [(6, 7), (6, 8), (6, 9)]],
};

#[rustfmt::skip]
pub(super) fn rigs(supply: Supply) -> Vec<Rig> {
    fn board<C: Chip>(panel: Panel<C>, supply: Supply) -> Board<C> {
        (ht16511::Config::new(&panel).supply(supply).power_up_ms(1), panel)
    }
    let hertz = ht16511::max_clock_hz(supply);
    macro_rules! on {
        ($name:literal, $panel:ident, $data_out:ident, $driver:ident, |$sim:ident| $link:expr) => {
            rig!(supply, Ht16511, $name, Ht16511Chip::new(&$panel).with_data_out(DataOut::$data_out), |$sim| {
                $driver($link, $sim.delay(), board($panel, supply))
            })
        };
    }
    vec![
        on!("ht16511 spi", KENWOOD_DVF3070, Absent, ht16511, |sim| Spi::new(sim.spi_device(hertz))),
        on!("ht16511 spi reads", SAMSUNG_SVR17, Separate, ht16511_reads, |sim| Spi::new(sim.spi_device(hertz)).with_reads()),
        on!("ht16511 spi reads, tied", PT6311_DVD_PLAYER, TiedToDataIn, ht16511_reads, |sim| Spi::new(sim.spi_device(hertz)).with_reads()),
        on!("ht16511 bitbang", KENWOOD_DVF3070, Absent, ht16511, |sim| bitbang(&sim, Pin::Cs, Pin::Clk, sim.output(Pin::Di))),
        on!("ht16511 bitbang reads", KENWOOD_DVF3070, Separate, ht16511_reads, |sim| {
            bitbang(&sim, Pin::Cs, Pin::Clk, sim.output(Pin::Di)).with_read_pin(sim.input(Pin::Do))
        }),
        on!("ht16512 bitbang reads, tied", HT16512_PANEL, TiedToDataIn, ht16511_reads, |sim| {
            bitbang(&sim, Pin::Cs, Pin::Clk, sim.open_drain(Pin::Di)).with_reads()
        }),
        on!("ht16515 spi reads", FUTABA_FV865ND, Separate, ht16511_reads, |sim| Spi::new(sim.spi_device(hertz)).with_reads()),
    ]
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
        Call::Mark(column, mark, lit) => vfd.set_mark(column, mark, lit).await?,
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

/// The driver's options, and the panel for its icons.
type Board<C> = (ht16511::Config<C>, Panel<C>);

fn ht16511<L: Link<Delay> + 'static, C: Chip>(
    link: L,
    delay: Delay,
    (config, panel): Board<C>,
) -> Box<dyn Driver> {
    wrap(Ht16511::new(link, delay, config), move |vfd, call| {
        boxed(ht16511_call(vfd, panel, call))
    })
}

fn ht16511_reads<L: ReadLink<Delay> + 'static, C: Chip>(
    link: L,
    delay: Delay,
    (config, panel): Board<C>,
) -> Box<dyn Driver> {
    wrap(Ht16511::new(link, delay, config), move |vfd, call| {
        boxed(ht16511_read(vfd, panel, call))
    })
}

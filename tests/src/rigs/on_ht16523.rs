//! The wirings of the `ht16523` crate, and the calls that only its driver has.

use embedded_hal_bus::spi::ExclusiveDevice;
use ht16523::chip::{self, Chip, HasPorts, HasStandby};
use ht16523::{Config, Ports, Symbols, WithEnable, modules};
use vfd_common::WithReset;
use vfd_sim::Ht16523Chip;

use super::*;

#[rustfmt::skip]
pub(super) fn rigs(supply: Supply) -> Vec<Rig> {
    const MIXED: &[u8] = &[12, 11, 10, 9, 3, 4, 5, 7, 6, 14];
    const REVERSED: &[u8] = &[8, 7, 6, 5, 4, 3, 2, 1];
    let plain = Config::new(16);
    let hertz = ht16523::max_clock_hz(supply);
    let futaba_hertz = modules::FUTABA_8MD06INKM.max_clock_hz();
    macro_rules! on {
        ($name:literal, $chip:expr, $config:expr, |$sim:ident| $link:expr) => {
            rig!(supply, Ht16523, $name, $chip, |$sim| {
                let vfd = Ht16523::new($link, $sim.delay(), $config.supply(supply));
                wrap(vfd, |vfd, call| boxed(ht16523_call(vfd, call)))
            })
        };
    }
    vec![
        on!("ht16523 spi", Ht16523Chip::new(16), plain, |sim| Spi::new(sim.spi_device(hertz))),
        on!("ht16523 bitbang", Ht16523Chip::new(16), plain, |sim| bitbang(&sim, Pin::Cs, Pin::Sck, sim.output(Pin::Si))),
        on!("ht16523 lsb-first spi, reset pin, reversed", Ht16523Chip::from_grid_order(REVERSED), Config::reversed(8), |sim| {
            WithReset::new(Spi::new(sim.spi_device(hertz).lsb_first()).hardware_lsb_first(), sim.output(Pin::Rst))
        }),
        on!("ht16523 embedded-hal-bus, mixed order", Ht16523Chip::from_grid_order(MIXED), Config::from_grid_order(MIXED), |sim| {
            Spi::new(ExclusiveDevice::new(sim.spi_bus(hertz), sim.output(Pin::Cs), sim.delay()).unwrap())
        }),
        on!("pt6302 spi", Ht16523Chip::pt6302(16), modules::PT6302_001, |sim| Spi::new(sim.spi_device(modules::PT6302_001.max_clock_hz()))),
        on!("pt6302 bitbang, reset pin, reversed", Ht16523Chip::pt6302(8).with_grid_order(REVERSED), modules::PT6302_001.reversed_columns(8), |sim| {
            WithReset::new(bitbang(&sim, Pin::Cs, Pin::Sck, sim.output(Pin::Si)), sim.output(Pin::Rst))
        }),
        on!("msm9202 spi", Ht16523Chip::msm9202(16), modules::MSM9202_01, |sim| Spi::new(sim.spi_device(modules::MSM9202_01.max_clock_hz()))),
        on!("futaba-cig spi", Ht16523Chip::futaba_16sd13gink(), modules::FUTABA_16SD13GINK, |sim| Spi::new(sim.spi_device(futaba_hertz))),
        on!("futaba-cig bitbang", Ht16523Chip::futaba_cig(6), modules::FUTABA_000FV959IN, |sim| bitbang(&sim, Pin::Cs, Pin::Sck, sim.output(Pin::Si))),
        on!("futaba-cig spi, reset and enable pins", Ht16523Chip::futaba_8md06inkm(), modules::FUTABA_8MD06INKM, |sim| {
            WithEnable::new(WithReset::new(Spi::new(sim.spi_device(futaba_hertz)), sim.output(Pin::Rst)), sim.output(Pin::En))
        }),
    ]
}

#[flavour(AFIT)]
async fn ht16523_call<L: Link<Delay>, C: Part>(
    vfd: &mut Ht16523<L, Delay, C>,
    call: &Call,
) -> Reply {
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
        Call::Lights(lights) => vfd.set_lights(lights).await?,
        _ => return C::optional_call(vfd, call).await,
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn ports_call<L: Link<Delay>, C: HasPorts>(
    vfd: &mut Ht16523<L, Delay, C>,
    call: &Call,
) -> Reply {
    if let Call::Ports(bits) = *call {
        vfd.set_ports(Ports::from_bits_retain(bits)).await?;
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn standby_call<L: Link<Delay>, C: HasStandby>(
    vfd: &mut Ht16523<L, Delay, C>,
    call: &Call,
) -> Reply {
    match call {
        Call::Standby => vfd.standby().await?,
        Call::Wake => vfd.wake().await?,
        _ => {}
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn dimming_call<L: Link<Delay>>(
    vfd: &mut Ht16523<L, Delay, chip::FutabaCig>,
    call: &Call,
) -> Reply {
    match *call {
        Call::Dimming(step) => vfd.set_dimming(step).await?,
        Call::LastDimming => return Ok(vec![vfd.dimming()]),
        _ => {}
    }
    Ok(Vec::new())
}

/// Makes the calls that only some of the chips have.
#[flavour(AFIT)]
trait Part: Chip {
    async fn optional_call<L: Link<Delay>>(vfd: &mut Ht16523<L, Delay, Self>, call: &Call)
    -> Reply;
}

macro_rules! parts {
    ($($chip:ident: $($makes_call:ident),+;)+) => {$(
        #[flavour(AFIT)]
        impl Part for chip::$chip {
            async fn optional_call<L: Link<Delay>>(
                vfd: &mut Ht16523<L, Delay, Self>,
                call: &Call,
            ) -> Reply {
                Ok([$($makes_call(vfd, call).await?),+].concat())
            }
        }
    )+};
}

parts! {
    Ht16523: ports_call, standby_call;
    Pt6302: ports_call;
    Msm9202: ports_call;
    FutabaCig: standby_call, dimming_call;
}

//! The wirings of the `ht16523` crate, and the calls that only its driver has.

use embedded_hal_bus::spi::ExclusiveDevice;
use ht16523::{Ports, Symbols};
use vfd_common::WithReset;
use vfd_sim::Ht16523Chip;

use super::*;

#[rustfmt::skip]
pub(super) fn rigs(supply: Supply) -> Vec<Rig> {
    const MIXED: &[u8] = &[12, 11, 10, 9, 3, 4, 5, 7, 6, 14];
    let plain = ht16523::Config::new(16);
    let hertz = ht16523::max_clock_hz(supply);
    macro_rules! on {
        ($name:literal, $chip:expr, $config:expr, |$sim:ident| $link:expr) => {
            rig!(supply, Ht16523, $name, $chip, |$sim| ht16523($link, $sim.delay(), $config.supply(supply)))
        };
    }
    vec![
        on!("ht16523 spi", Ht16523Chip::new(16), plain, |sim| Spi::new(sim.spi_device(hertz))),
        on!("ht16523 bitbang", Ht16523Chip::new(16), plain, |sim| bitbang(&sim, Pin::Cs, Pin::Sck, sim.output(Pin::Si))),
        on!("ht16523 lsb-first spi, reset pin, reversed", Ht16523Chip::from_grid_order(&[8, 7, 6, 5, 4, 3, 2, 1]), ht16523::Config::reversed(8), |sim| {
            WithReset::new(Spi::new(sim.spi_device(hertz).lsb_first()).hardware_lsb_first(), sim.output(Pin::Rst))
        }),
        on!("ht16523 embedded-hal-bus, mixed order", Ht16523Chip::from_grid_order(MIXED), ht16523::Config::from_grid_order(MIXED), |sim| {
            Spi::new(ExclusiveDevice::new(sim.spi_bus(hertz), sim.output(Pin::Cs), sim.delay()).unwrap())
        }),
    ]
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

fn ht16523<L: Link<Delay> + 'static>(
    link: L,
    delay: Delay,
    config: ht16523::Config,
) -> Box<dyn Driver> {
    wrap(Ht16523::new(link, delay, config), |vfd, call| {
        boxed(ht16523_call(vfd, call))
    })
}

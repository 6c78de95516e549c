//! The calls of the `ht16523` crate that depend on the part, and its command layer.

use core::hint::black_box as any;

use ::ht16523::chip::Chip;
use ::ht16523::{Command, Config, Lights, Ports, Spi, Symbols, WithEnable, modules};
use vfd_size::stubs::{Delay, Pin, Port};

use super::drivers::display;
use super::flavour;
use super::ht16523::{Ht16523, Raw};
use crate::keep;

type Wiring = WithEnable<Spi<Port>, Pin>;

fn link() -> Wiring {
    WithEnable::new(Spi::new(Port), Pin(0))
}

#[flavour]
pub async fn all() {
    keep(Raw::new(link(), Delay).release().0.release());
    part(Config::new(16)).await;
    part(modules::MSM9202_01).await;
    let mut pt6302 = part(modules::PT6302_001).await;
    keep(any(&mut pt6302).set_ports(any(Ports::P1)).await);
    let mut tube = part(modules::FUTABA_8MD06INKM).await;
    keep((
        any(&mut tube).set_dimming(any(0)).await,
        any(&mut tube).standby().await,
        any(&mut tube).wake().await,
        any(&tube).dimming(),
    ));
    keep([
        modules::PT6302_002,
        modules::PT6302_005,
        modules::PT6302_006,
        modules::PT6302_007,
    ]);
    keep(modules::FUTABA_16SD13GINK);
}

#[flavour]
async fn part<C: Chip>(config: Config<C>) -> Ht16523<Wiring, Delay, C> {
    let config = any(config);
    keep((
        config.columns(any(0)),
        config.reversed_columns(any(0)),
        config.grid_order(any(&[])),
        config.power_up_ms(any(0)),
        config.max_clock_hz(),
        config.layout(),
    ));

    let command = || any(Command::SetDuty(0));
    let mut raw = Raw::with_config(link(), Delay, config);
    keep((
        command().encode::<C>(),
        any(&mut raw).init().await,
        any(&mut raw).send(command()).await,
        any(&mut raw).write(command(), any(&[])).await,
        any(&mut raw).wake().await,
    ));

    let mut vfd = Ht16523::new(link(), Delay, config);
    display(any(&mut vfd)).await;
    keep((
        any(&mut vfd).set_symbols(any(0), any(Symbols::AD1)).await,
        any(&mut vfd).set_lights(any(Lights::AllOn)).await,
        any(&mut vfd).write_ram(any(0), any(&[])).await,
        any(&mut vfd).write_adram(any(0), any(&[])).await,
    ));
    vfd
}

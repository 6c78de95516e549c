//! The list of chips and wirings. A name with "reads" in it has the read methods.

use std::rc::Rc;

use vfd_common::{BitBang, SerialPins, Spi, Supply};
use vfd_sim::{Delay, Gpio, Pin, Sim};

use super::*;
use crate::rig::Driver;
use crate::{AnySim, Call, ChipKind, Reply, Rig};
use calls::wrap;

/// `$driver` makes the driver from `$sim`, again after each reset of the MCU.
macro_rules! rig {
    ($supply:ident, $kind:ident, $name:literal, $chip:expr, |$sim:ident| $driver:expr) => {
        Rig {
            name: $name,
            chip: ChipKind::$kind,
            supply: $supply,
            is_async: IS_ASYNC,
            build: Box::new(move || {
                let $sim = Sim::new($chip).with_supply($supply);
                (AnySim::$kind($sim.clone()), Rc::new(move || $driver))
            }),
        }
    };
}

mod calls;
mod on_ht16511;
mod on_ht16523;
mod on_ht16528;

pub(crate) fn rigs(supply: Supply) -> Vec<Rig> {
    [on_ht16523::rigs, on_ht16511::rigs, on_ht16528::rigs]
        .into_iter()
        .flat_map(|rigs| rigs(supply))
        .collect()
}

fn bitbang<C: vfd_sim::Chip>(
    sim: &Sim<C>,
    cs: Pin,
    clock: Pin,
    data: Gpio,
) -> BitBang<Gpio, Gpio, Gpio> {
    BitBang::new(SerialPins {
        cs: sim.output(cs),
        clock: sim.output(clock),
        data,
    })
}

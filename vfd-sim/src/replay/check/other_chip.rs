//! The start of a serial recording makes no sense to this chip, and does to another.

use ht16511::chip::{Ht16511, Ht16512, Ht16515};

use super::finding::{Check, Evidence, Finding};
use super::sense::{is_blank, makes_sense, moving, read, rewired};
use crate::chips::{Chip, SerialPins};
use crate::pin::PinSet;
use crate::replay::decode::{Bus, Moment};
use crate::{Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface};

pub(super) struct OtherChip;

impl<C: Chip> Check<C> for OtherChip {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        evidence.openings.iter().find_map(|opening| {
            let chips = other_chips(&opening.chip, opening.bus, &opening.samples)?;
            let rule = "the traffic is in another chip's protocol";
            Finding::cause(
                "protocol",
                rule,
                opening.first_change(),
                format!("it fits the {chips}"),
            )
        })
    }
}

fn other_chips<C: Chip>(chip: &C, bus: Bus, samples: &[Moment]) -> Option<String> {
    let pins = chip.wiring().serial?;
    // Zeros alone can make sense to a chip, but are no protocol.
    if !moving(samples).contains(pins.data_in) {
        return None;
    }
    let own = &read(chip, bus, samples.to_vec());
    let is_plausible = own.faults == 0 && own.oddities + u64::from(is_blank(own)) < 2;
    // If the chip itself fits on these three pins, the trouble is with another pin.
    if is_plausible || fits(chip.clone(), pins, bus, samples) {
        return None;
    }
    let fitting = [
        fits(Ht16511Chip::without_panel::<Ht16511>(), pins, bus, samples)
            .then_some("HT16511 or PT6311"),
        fits(Ht16511Chip::without_panel::<Ht16512>(), pins, bus, samples)
            .then_some("HT16512 or PT6312"),
        fits(Ht16511Chip::without_panel::<Ht16515>(), pins, bus, samples)
            .then_some("HT16515 or PT6315"),
        fits(Ht16523Chip::new(16), pins, bus, samples).then_some("HT16523"),
        fits(Ht16523Chip::pt6302(16), pins, bus, samples).then_some("PT6302"),
        fits(Ht16523Chip::futaba_cig(16), pins, bus, samples)
            .then_some("Futaba chip-in-glass tubes (futaba-cig)"),
        fits(
            Ht16528Chip::new(Interface::Serial, 40, 2),
            pins,
            bus,
            samples,
        )
        .then_some("HT16528 or Noritake CU-U"),
    ];
    let names = Vec::from_iter(fitting.into_iter().flatten());
    (!names.is_empty()).then(|| names.join(", and the "))
}

fn fits(other: impl Chip, from: SerialPins, bus: Bus, samples: &[Moment]) -> bool {
    let wiring = other.wiring();
    wiring.serial.is_some_and(|to| {
        let wires = [
            (from.select, to.select),
            (from.clock, to.clock),
            (from.data_in, to.data_in),
        ];
        let samples = rewired(samples, &wires, |_| wiring.resting_levels());
        let bus = Bus {
            period: bus.period,
            reverses_ties: bus.reverses_ties,
            ..Bus::new(&wiring, PinSet::NONE)
        };
        makes_sense(&read(&other, bus, samples))
    })
}

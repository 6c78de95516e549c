//! Tells which of an HT16528's buses was recorded.

use super::choices::Choices;
use super::mapping::{self, Mapping};
use crate::chips::Model;
use crate::replay::error::ReplayError;
use crate::replay::read::Signal;
use crate::{Ht16528Chip, Interface};

pub(crate) fn best_interface(
    signals: &[Signal],
    choices: &Choices,
) -> Result<Interface, ReplayError> {
    let mut candidates = [Interface::M68, Interface::I80, Interface::Serial].map(|interface| {
        let wiring = Ht16528Chip::new(interface, 1, 1).wiring();
        let has_chosen_pins = choices.resolve(&wiring).is_ok();
        let mapping = Mapping::new(signals, &wiring, choices);
        (
            (has_chosen_pins, mapping.as_ref().ok().map(Mapping::fit)),
            interface,
            mapping,
        )
    });
    candidates.sort_by_key(|&(fit, ..)| std::cmp::Reverse(fit));
    let [(fit, interface, mapping), (next_fit, next, _), _] = candidates;
    let direct = mapping.and_then(Mapping::checked);
    if direct.is_err() || choices.insists_on_backpack() {
        let m68 = Ht16528Chip::new(Interface::M68, 1, 1).wiring();
        match Mapping::for_chip(signals, &m68, choices) {
            Ok(_) => return Ok(Interface::M68),
            Err(error) if choices.insists_on_backpack() => return Err(error),
            Err(_) => {}
        }
    }
    direct?;
    if fit == next_fit {
        let found = mapping::list(signals);
        return Err(ReplayError::Signals(format!(
            "the signals fit both the {interface:?} and the {next:?} bus\nsignals found: {found}\nchoose with --bus"
        )));
    }
    Ok(interface)
}

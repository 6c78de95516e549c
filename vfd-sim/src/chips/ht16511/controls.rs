//! The keys and switches that a test works.

use std::time::Duration;

use super::Ht16511Chip;
use crate::Sim;

/// Keys and switches, numbered as in the datasheet: sources from S1, inputs from K0.
///
/// The chip sees a key at the end of its next scan, which takes `grids + 1` ms, and does not scan
/// until the display has been turned on. Phantom keys are not simulated.
impl Sim<Ht16511Chip> {
    /// Presses a key and holds it.
    ///
    /// # Panics
    /// If the chip has no such key.
    #[track_caller]
    pub fn press_key(&self, source: u8, input: u8) {
        self.bounce_key(source, input, true, Duration::ZERO);
    }

    /// Lets a key go.
    ///
    /// # Panics
    /// If the chip has no such key.
    #[track_caller]
    pub fn release_key(&self, source: u8, input: u8) {
        self.bounce_key(source, input, false, Duration::ZERO);
    }

    /// Presses or releases a key whose contact bounces: until `bounce` has passed, the scans find
    /// the new and the old state by turns.
    ///
    /// # Panics
    /// If the chip has no such key.
    #[track_caller]
    pub fn bounce_key(&self, source: u8, input: u8, pressed: bool, bounce: Duration) {
        let mut bench = self.lock();
        let variant = bench.chip.variant;
        let (sources, inputs) = (variant.key_sources, variant.key_inputs);
        assert!(
            (1..=sources).contains(&source) && input < inputs,
            "the {}'s keys are on S1 to S{sources} and K0 to K{}",
            variant.name,
            inputs - 1
        );
        let until = bench
            .board
            .now
            .saturating_add(u64::try_from(bounce.as_nanos()).unwrap_or(u64::MAX));
        bench.chip.keys.set(
            (source - 1) * variant.bits_per_source + input,
            pressed,
            until,
        );
    }

    /// Sets the levels on the switch inputs, with SW1 in bit 0. They start low.
    ///
    /// # Panics
    /// If a bit is set for a switch that the chip lacks.
    #[track_caller]
    pub fn set_switches(&self, levels: u8) {
        let chip = &mut self.lock().chip;
        let (name, count) = (chip.variant.name, chip.variant.switches);
        assert!(levels >> count == 0, "the {name} has {count} switch inputs");
        chip.switches = levels;
    }
}

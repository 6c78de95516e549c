//! How the HT16511 and its relatives differ.

use super::timing::{self, Timing};

/// Who made a segment chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Maker {
    /// The HT16511, HT16512 and HT16515.
    Holtek,
    /// The PT6311, PT6312 and PT6315, which have the same commands and RAM. All three follow the
    /// PT6311's datasheet: the same bus speed at either supply, LEDs that are off at power-on, key
    /// data that repeats if more is read, and a wait of 200 ms after power-on.
    Princeton,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Variant {
    pub(super) name: &'static str,
    /// Grids and segments for a display mode command.
    pub(super) mode: fn(u8) -> (u8, u8),
    pub(super) bytes_per_grid: usize,
    pub(super) ram_size: usize,
    pub(super) address_mask: u8,
    /// The bits of a grid's last byte that have a segment.
    pub(super) last_byte_mask: u8,
    pub(super) key_sources: u8,
    pub(super) key_inputs: u8,
    /// The bits that each source takes in the key data.
    pub(super) bits_per_source: u8,
    pub(super) leds: u8,
    pub(super) switches: u8,
    pub(super) leds_at_power_on: Option<u8>,
    pub(super) key_data_repeats: bool,
    pub(super) timing: &'static Timing,
}

impl Variant {
    /// The part from `maker` that corresponds to the one of this name.
    pub(super) fn named(name: &str, maker: Maker) -> Self {
        let mut pairs = [
            (HT16511, "PT6311"),
            (HT16512, "PT6312"),
            (HT16515, "PT6315"),
        ]
        .into_iter();
        let (holtek, counterpart) = pairs
            .find(|&(holtek, counterpart)| name == holtek.name || name == counterpart)
            .expect("every chip of the `ht16511` crate has a variant here");
        match maker {
            Maker::Holtek => holtek,
            Maker::Princeton => Self {
                name: counterpart,
                leds_at_power_on: Some(0xFF),
                key_data_repeats: true,
                timing: &timing::PT6311,
                ..holtek
            },
        }
    }

    /// The bits at this address that have a segment.
    pub(super) fn mask_at(&self, address: usize) -> u8 {
        let is_last = (address + 1) % self.bytes_per_grid == 0;
        if is_last { self.last_byte_mask } else { 0xFF }
    }

    pub(super) fn key_bytes(&self) -> u8 {
        self.key_sources * self.bits_per_source / 8
    }
}

const HT16511: Variant = Variant {
    name: "HT16511",
    mode: |command| {
        let grids = (command & 0x0F).max(7) + 1;
        (grids, 28 - grids)
    },
    bytes_per_grid: 3,
    ram_size: 48,
    address_mask: 0x3F,
    last_byte_mask: 0x0F,
    key_sources: 12,
    key_inputs: 4,
    bits_per_source: 4,
    leds: 5,
    switches: 4,
    leds_at_power_on: None,
    key_data_repeats: false,
    timing: &timing::HT16511,
};

const HT16512: Variant = Variant {
    name: "HT16512",
    mode: |command| {
        let grids = (command & 0x07) + 4;
        (grids, (22 - grids).min(16))
    },
    bytes_per_grid: 2,
    ram_size: 22,
    address_mask: 0x1F,
    last_byte_mask: 0xFF,
    key_sources: 6,
    key_inputs: 4,
    bits_per_source: 4,
    leds: 4,
    ..HT16511
};

const HT16515: Variant = Variant {
    name: "HT16515",
    mode: |command| {
        let grids = (command & 0x0F).min(8) + 4;
        (grids, 28 - grids)
    },
    bytes_per_grid: 3,
    ram_size: 36,
    address_mask: 0x3F,
    last_byte_mask: 0xFF,
    key_sources: 16,
    key_inputs: 2,
    bits_per_source: 2,
    leds: 4,
    switches: 0,
    timing: &timing::HT16515,
    ..HT16511
};

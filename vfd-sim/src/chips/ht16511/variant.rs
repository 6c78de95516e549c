//! How the HT16511 and its relatives differ.

#[derive(Debug)]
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
}

impl Variant {
    pub(super) fn named(name: &str) -> &'static Self {
        let mut variants = [&HT16511, &HT16512, &HT16515].into_iter();
        variants
            .find(|variant| variant.name == name)
            .expect("every chip of the `ht16511` crate has a variant here")
    }

    pub(super) fn key_bytes(&self) -> u8 {
        self.key_sources * self.bits_per_source / 8
    }
}

static HT16511: Variant = Variant {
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
};

static HT16512: Variant = Variant {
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
    switches: 4,
};

static HT16515: Variant = Variant {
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
};

//! How an I2C backpack's eight outputs are wired to the display.

/// Which output of an I2C backpack goes to which pin of the display.
///
/// A backpack is a small board with a port expander, soldered behind the display. The expander
/// acknowledges every byte however it is wired, so the wrong map gives a blank display and no error.
///
/// | Map | RS | R/W | E | DB4 to DB7 | Backlight |
/// |---|---|---|---|---|---|
/// | [`COMMON`](Self::COMMON) | 0 | 1 | 2 | 4 to 7 | 3 |
/// | [`MJKDZ`](Self::MJKDZ) | 6 | 5 | 4 | 0 to 3 | 7, on when low |
/// | [`LCDXIO`](Self::LCDXIO) | 4 | 5 | 6 | 0 to 3 | 7 if fitted, on when low |
/// | [`ADAFRUIT`](Self::ADAFRUIT) | 1 | none | 2 | 3 to 6 | 7 |
///
/// These are from the list of boards in Bill Perry's Arduino library `hd44780`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    // Each is a mask for the expander's port.
    pub(super) rs: u8,
    pub(super) rw: u8,
    pub(super) e: u8,
    data: [u8; 4],
    pub(super) backlight: u8,
    pub(super) is_backlight_active_low: bool,
}

impl PinMap {
    /// Most PCF8574 backpacks: YwRobot, DFRobot, SainSmart and their unmarked copies.
    pub const COMMON: Self = Self::new(0, 1, 2, [4, 5, 6, 7], 3).unwrap();

    /// The PCF8574 backpacks marked mjkdz or GY-I2CLCD.
    pub const MJKDZ: Self = Self::new(6, 5, 4, [0, 1, 2, 3], 7)
        .unwrap()
        .backlight_active_low();

    /// ElectroFun's LCDXIO, with a PCF8574.
    pub const LCDXIO: Self = Self::new(4, 5, 6, [0, 1, 2, 3], 7)
        .unwrap()
        .backlight_active_low();

    /// Adafruit's backpack, product 292, with an MCP23008.
    pub const ADAFRUIT: Self = Self::new(1, 0, 2, [3, 4, 5, 6], 7).unwrap();

    /// Any other wiring, by the number of each output. `data` is DB4 to DB7.
    ///
    /// Gives `None` unless each of the outputs 0 to 7 is named once. If the board has no R/W or no
    /// backlight, name an output that is left over.
    ///
    /// ```
    /// use ht16528::PinMap;
    ///
    /// const MINE: PinMap = PinMap::new(4, 5, 7, [0, 1, 2, 3], 6).unwrap();
    /// assert_eq!(PinMap::new(4, 4, 7, [0, 1, 2, 3], 6), None);
    /// ```
    pub const fn new(rs: u8, rw: u8, e: u8, data: [u8; 4], backlight: u8) -> Option<Self> {
        let [db4, db5, db6, db7] = data;
        let [db4, db5, db6, db7] = [mask(db4), mask(db5), mask(db6), mask(db7)];
        let [rs, rw, e, backlight] = [mask(rs), mask(rw), mask(e), mask(backlight)];
        if rs | rw | e | db4 | db5 | db6 | db7 | backlight != 0xFF {
            return None;
        }
        Some(Self {
            rs,
            rw,
            e,
            data: [db4, db5, db6, db7],
            backlight,
            is_backlight_active_low: false,
        })
    }

    /// Says that the backlight is on while its output is low.
    #[must_use]
    pub const fn backlight_active_low(mut self) -> Self {
        self.is_backlight_active_low = true;
        self
    }

    /// The outputs that put `bits` on DB4 to DB7.
    pub(super) fn outputs(&self, bits: u8) -> u8 {
        let high = self.data_lines().filter(|(_, bit)| bits & *bit != 0);
        high.fold(0, |port, (output, _)| port | output)
    }

    /// DB4 to DB7, from the levels of the port.
    pub(super) fn bits(&self, port: u8) -> u8 {
        let high = self.data_lines().filter(|(output, _)| port & *output != 0);
        high.fold(0, |bits, (_, bit)| bits | bit)
    }

    fn data_lines(&self) -> impl Iterator<Item = (&u8, &u8)> {
        self.data.iter().zip(&[0x10, 0x20, 0x40, 0x80])
    }
}

const fn mask(output: u8) -> u8 {
    if output < 8 { 1 << output } else { 0 }
}

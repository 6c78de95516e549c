//! The eight outputs of an I2C backpack, and the states that they go through for a transfer.

use super::{PinMap, Register};

#[derive(Debug)]
pub(super) struct Port {
    pub(super) map: PinMap,
    pub(super) is_backlight_on: bool,
    /// The outputs as last set. A write that fails is followed by `rest`, which makes that true.
    levels: u8,
}

/// The states for a whole byte.
pub(super) struct ByteStates {
    /// RS and R/W have to be steady before E rises, so a change of them takes a state of its own.
    pub(super) setup: Option<u8>,
    /// E high and low for each half. The data changes as E rises, and is taken when it falls.
    pub(super) strobes: [u8; 4],
}

impl Port {
    pub(super) const fn new(map: PinMap, levels: u8) -> Self {
        Self {
            map,
            is_backlight_on: true,
            levels,
        }
    }

    /// Ends any strobe. The chip's other lines stay as they are, to keep their hold time.
    pub(super) fn rest(&mut self) -> u8 {
        self.levels = self.levels & !(self.map.e | self.map.backlight) | self.backlight();
        self.levels
    }

    /// One write of DB4 to DB7: setup, E high, E low.
    pub(super) fn write(&mut self, register: Register, bits: u8) -> [u8; 3] {
        self.levels = self.state(register, bits);
        [self.levels, self.levels | self.map.e, self.levels]
    }

    /// One read, in the same three states. The data lines are left high.
    pub(super) fn read(&mut self, register: Register) -> [u8; 3] {
        self.levels = self.state(register, 0xFF) | self.map.rw;
        [self.levels, self.levels | self.map.e, self.levels]
    }

    pub(super) fn write_byte(&mut self, register: Register, byte: u8) -> ByteStates {
        let PinMap { rs, rw, e, .. } = self.map;
        let (upper, lower) = (self.state(register, byte), self.state(register, byte << 4));
        let changes = core::mem::replace(&mut self.levels, lower) ^ upper;
        ByteStates {
            setup: (changes & (rs | rw | e) != 0).then_some(upper),
            strobes: [upper | e, upper, lower | e, lower],
        }
    }

    fn state(&self, register: Register, bits: u8) -> u8 {
        let rs = match register {
            Register::Instruction => 0,
            Register::Data => self.map.rs,
        };
        self.backlight() | rs | self.map.outputs(bits)
    }

    fn backlight(&self) -> u8 {
        if self.is_backlight_on == self.map.is_backlight_active_low {
            0
        } else {
            self.map.backlight
        }
    }
}

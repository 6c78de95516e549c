//! The port expander on a backpack: from bytes on I2C to levels on the display's pins.

use crate::pin::{Pin, sort_simultaneous};

// The MCP23008's registers. A PCF8574 has only the latch.
pub(crate) const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
pub(crate) const IOCON: usize = 0x05;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
pub(crate) const GPIO: usize = 0x09;
pub(crate) const OLAT: usize = 0x0A;
/// In IOCON, stops the register pointer from stepping.
pub(crate) const SEQOP: u8 = 1 << 5;

/// A backpack: a small board that puts a display's parallel bus behind an I2C port expander.
///
/// | Kind | Expander | RS | RW | E | DB4 to DB7 | Backlight |
/// |---|---|---|---|---|---|---|
/// | `Common` | PCF8574 | P0 | P1 | P2 | P4 to P7 | P3 high |
/// | `Mjkdz` | PCF8574 | P6 | P5 | P4 | P0 to P3 | P7 low |
/// | `Lcdxio` | PCF8574 | P4 | P5 | P6 | P0 to P3 | P7 low, where fitted |
/// | `Adafruit` | MCP23008 | GP1 | ground | GP2 | GP3 to GP6 | GP7 high |
///
/// The pins are as Bill Perry's `hd44780` library and Adafruit's own list them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BackpackKind {
    /// The usual one, as YwRobot, DFRobot and SainSmart sell it.
    Common,
    /// The boards marked mjkdz or GY-I2CLCD.
    Mjkdz,
    /// ElectroFun's I2C LCD extra IO board.
    Lcdxio,
    /// Adafruit's I2C/SPI backpack, on I2C.
    Adafruit,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Expander {
    pub(crate) kind: BackpackKind,
    registers: [u8; OLAT + 1],
    pointer: usize,
    awaits_pointer: bool,
}

impl Expander {
    /// At power-on a PCF8574's ports are high, and an MCP23008's are inputs.
    pub(crate) fn new(kind: BackpackKind) -> Self {
        let mut registers = [0; OLAT + 1];
        registers[if kind == BackpackKind::Adafruit {
            IODIR
        } else {
            OLAT
        }] = 0xFF;
        Self {
            kind,
            registers,
            pointer: 0,
            awaits_pointer: false,
        }
    }

    /// Gives a register the value that it had before a recording began.
    pub(crate) fn set_register(&mut self, register: usize, value: u8) {
        self.registers[register] = value;
    }

    pub(crate) fn has_registers(&self) -> bool {
        self.kind == BackpackKind::Adafruit
    }

    /// Each of the display's pins with its port, or `None` where it is grounded.
    pub(crate) fn ports(&self) -> [(Pin, Option<u8>); 7] {
        let (rs, rw, e, db4) = match self.kind {
            BackpackKind::Common => (0, Some(1), 2, 4),
            BackpackKind::Mjkdz => (6, Some(5), 4, 0),
            BackpackKind::Lcdxio => (4, Some(5), 6, 0),
            BackpackKind::Adafruit => (1, None, 2, 3),
        };
        let [a, b, c, d] = [0, 1, 2, 3].map(|bit| (Pin::DB[usize::from(4 + bit)], Some(db4 + bit)));
        [
            (Pin::Rs, Some(rs)),
            (Pin::Rw, rw),
            (Pin::E, Some(e)),
            a,
            b,
            c,
            d,
        ]
    }

    /// The levels on the display's pins, in the order in which to apply them. Where a port is an
    /// input the display pulls its pin up, except for E, which has no pull-up.
    pub(crate) fn levels(&self) -> [(Pin, bool); 7] {
        let (inputs, latch) = (self.registers[IODIR], self.registers[OLAT]);
        let mut levels = self.ports().map(|(pin, port)| {
            let ports = if pin == Pin::E {
                latch & !inputs
            } else {
                latch | inputs
            };
            (pin, port.is_some_and(|port| ports >> port & 1 == 1))
        });
        sort_simultaneous(&mut levels);
        levels
    }

    pub(crate) fn is_backlight_on(&self) -> bool {
        let high = self.registers[OLAT] & !self.registers[IODIR];
        match self.kind {
            BackpackKind::Common => high & 1 << 3 != 0,
            BackpackKind::Mjkdz | BackpackKind::Lcdxio => high & 1 << 7 == 0,
            BackpackKind::Adafruit => high & 1 << 7 != 0,
        }
    }

    /// A START or a repeated START, with the expander's address.
    pub(crate) fn start(&mut self) {
        self.awaits_pointer = true;
    }

    pub(crate) fn write(&mut self, byte: u8) {
        if !self.has_registers() {
            self.registers[OLAT] = byte;
        } else if std::mem::take(&mut self.awaits_pointer) {
            self.pointer = byte.into();
        } else {
            match self.next_register() {
                GPIO | OLAT => self.registers[OLAT] = byte,
                INTF | INTCAP | 0x0B.. => {}
                register => self.registers[register] = byte,
            }
        }
    }

    /// Reads a byte, while the display's pins are at the levels that `is_high` gives.
    pub(crate) fn read(&mut self, mut is_high: impl FnMut(Pin) -> bool) -> u8 {
        let mut ports = self.registers[OLAT] & !self.registers[IODIR];
        for (pin, port) in self.ports() {
            if let Some(port) = port {
                ports = ports & !(1 << port) | u8::from(is_high(pin)) << port;
            }
        }
        if !self.has_registers() {
            return ports;
        }
        match self.next_register() {
            GPIO => ports ^ self.registers[IPOL] & self.registers[IODIR],
            register => self.registers.get(register).copied().unwrap_or(0),
        }
    }

    fn next_register(&mut self) -> usize {
        let register = self.pointer;
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = if register < OLAT { register + 1 } else { 0 };
        }
        register
    }
}

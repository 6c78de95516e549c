//! A host that follows a script, for tests that need every edge under their control.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use vfd_sim::{Chip, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Sim};

/// Longer than every limit on a bus.
const SLOW: Duration = Duration::from_micros(20);

pub(crate) fn ht16523() -> Sim<Ht16523Chip> {
    ready(Ht16523Chip::new(16))
}

pub(crate) fn ht16511() -> Sim<Ht16511Chip> {
    ready(Ht16511Chip::new(&ht16511::panels::KENWOOD_DVF3070))
}

/// After Function Set 38H, with the display on.
pub(crate) fn ht16528(interface: Interface) -> Sim<Ht16528Chip> {
    let sim = ready(Ht16528Chip::new(interface, 16, 2));
    Host16528 {
        sim: &sim,
        interface,
    }
    .commands(&[0x38, 0x0C]);
    sim.take_transfers();
    sim
}

pub(crate) fn ready<C: Chip>(chip: C) -> Sim<C> {
    let sim = Sim::new(chip);
    sim.advance(Duration::from_millis(1));
    sim
}

/// Long after the power-on reset of any part.
pub(crate) fn settled<C: Chip>(chip: C) -> Sim<C> {
    let sim = Sim::new(chip);
    sim.advance(Duration::from_secs(1));
    sim
}

fn pin(name: &str) -> Pin {
    name.parse().expect(name)
}

/// Runs a script and returns the levels that it read. Its words are:
///
/// | `CS=0` | drive a pin, open drain |
/// | `DB=38` | drive DB0 to DB7 |
/// | `?DO` | read a pin |
/// | `250` | wait so many nanoseconds |
/// | `_` | wait longer than any limit on a bus |
/// | `l:0C`, `k:0C` | clock a byte out slowly, LSB first, on SCK and SI or on CLK and DI |
/// | `m:F8` | the same MSB first, on SCK and SI |
///
/// A byte begins with its first falling edge and ends with its last rising one.
pub(crate) fn run<C: Chip>(sim: &Sim<C>, script: &str) -> Vec<bool> {
    let set = |pin, high: bool| sim.open_drain(pin).set_state(high.into()).unwrap();
    let hex = |text| u8::from_str_radix(text, 16).unwrap();
    let mut levels = Vec::new();
    for word in script.split_whitespace() {
        if let Some(byte) = word.strip_prefix("DB=") {
            (0..8).for_each(|bit| set(Pin::DB[bit], hex(byte) >> bit & 1 == 1));
        } else if let Some((name, level)) = word.split_once('=') {
            set(pin(name), level == "1");
        } else if let Some(name) = word.strip_prefix('?') {
            levels.push(sim.input(pin(name)).is_high().unwrap());
        } else if let Some((kind, byte)) = word.split_once(':') {
            let (clock, data) = if kind == "k" {
                (Pin::Clk, Pin::Di)
            } else {
                (Pin::Sck, Pin::Si)
            };
            let byte = if kind == "m" {
                hex(byte).reverse_bits()
            } else {
                hex(byte)
            };
            for bit in 0..8 {
                sim.advance(SLOW * u32::from(bit > 0));
                set(clock, false);
                set(data, byte >> bit & 1 == 1);
                sim.advance(SLOW);
                set(clock, true);
            }
        } else {
            sim.advance(if word == "_" {
                SLOW
            } else {
                Duration::from_nanos(word.parse().expect(word))
            });
        }
    }
    levels
}

/// Sends each of `frames`, such as `"C0 01 | 8F"`, between edges of CS.
pub(crate) fn frames<C: Chip>(sim: &Sim<C>, kind: char, frames: &str) {
    for frame in frames.split('|') {
        let bytes: String = frame
            .split_whitespace()
            .map(|byte| format!("{kind}:{byte} _ "))
            .collect();
        run(sim, &format!("CS=0 _ {bytes} CS=1 _"));
    }
}

/// The symbols of the violations so far, which it forgets.
pub(crate) fn symbols<C: Chip>(sim: &Sim<C>) -> Vec<&'static str> {
    sim.take_violations()
        .iter()
        .map(|violation| violation.symbol())
        .collect()
}

pub(crate) fn msb_first(levels: &[bool]) -> u8 {
    levels
        .iter()
        .fold(0, |byte, &high| byte << 1 | u8::from(high))
}

/// Makes slow, correct transfers on any of the HT16528's buses.
pub(crate) struct Host16528<'a> {
    pub(crate) sim: &'a Sim<Ht16528Chip>,
    pub(crate) interface: Interface,
}

impl Host16528<'_> {
    pub(crate) fn write(&self, rs: u8, byte: u8) {
        let script = match self.interface {
            Interface::M68 => format!("RS={rs} RW=0 DB={byte:X} _ E=1 _ E=0 _"),
            Interface::I80 => format!("RS={rs} DB={byte:X} _ WR=0 _ WR=1 _"),
            _ => format!("ST=0 _ m:{:X} _ m:{byte:X} _ ST=1 _", 0xF8 | rs << 1),
        };
        run(self.sim, &script);
    }

    pub(crate) fn read(&self, rs: u8) -> u8 {
        let bus = "?DB7 ?DB6 ?DB5 ?DB4 ?DB3 ?DB2 ?DB1 ?DB0";
        let bits = "SCK=0 _ ?SI SCK=1 _ ".repeat(8);
        let script = match self.interface {
            Interface::M68 => format!("RS={rs} RW=1 DB=FF _ E=1 _ {bus} E=0 _"),
            Interface::I80 => format!("RS={rs} DB=FF _ RD=0 _ {bus} RD=1 _"),
            _ => format!("ST=0 _ m:{:X} _ SI=1 {bits} ST=1 _", 0xFC | rs << 1),
        };
        msb_first(&run(self.sim, &script))
    }

    pub(crate) fn commands(&self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write(0, byte));
    }

    pub(crate) fn data(&self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write(1, byte));
    }
}

//! The HT16523 and its relatives: one row of 5x7 characters on a write-only serial bus.

mod command;
mod controller;
mod inspect;
mod parts;

use super::board::{Board, Limit};
use super::serial::{Event, SerialPort};
use super::{Assumption, Chip, Model, Topic, Wiring};
use crate::glass::{DotMatrix, Glass, Lights, Rom};
use crate::pin::Pin;
use command::{Protocol, Ram};
use controller::{BRIGHTEST_DIMMING, Controller, Expecting};
use parts::{Part, at_least};

const WAKE_PULSE: Limit = at_least("waking pulse on CS of", ("TWU", 200));
const AFTER_WAKE: Limit = at_least("wake-up to the first clock in", ("TOS", 1_000_000));

/// The character ROM of an HT16523 or a related part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ht16523Rom {
    /// ASCII at the usual codes. The other codes are unknown.
    Ascii,
    /// ASCII 10H lower, so that `0` is at 20H. The other codes are unknown.
    AsciiLowered,
    /// The PT6302-001: ASCII, katakana and most of Latin-1.
    Pt6302_001,
    /// The PT6302-002: ASCII with a yen sign, and katakana.
    Pt6302_002,
    /// The PT6302-003 and the MSM9202-01: ASCII 10H lower, Greek and katakana.
    Pt6302_003,
    /// The PT6302-005: ASCII, accented letters and Cyrillic capitals.
    Pt6302_005,
    /// The PT6302-006: ASCII without `@`, katakana and the letters of Latin-1.
    Pt6302_006,
    /// The PT6302-007: ASCII with `$` moved, and accented letters.
    Pt6302_007,
    /// Futaba's 02: ASCII, bars, accented letters, Greek and Cyrillic capitals.
    Futaba02,
    /// Futaba's 07: ASCII, Cyrillic and Latin-1.
    Futaba07,
}

/// A simulated HT16523 or [related part](#related-chips-and-tubes), and as a snapshot from
/// [`Sim::chip`](crate::Sim::chip), its state.
///
/// An HT16523's RAM is cleared to 0 at power-on and undefined (`None`) after a pulse on RST, as
/// the datasheet has it. Its ROM's contents are not known: ASCII is assumed.
///
#[doc = include_str!("assumptions.md")]
#[derive(Clone, Debug)]
pub struct Ht16523Chip {
    part: &'static Part,
    /// The DDRAM address of each character on the glass, from the left.
    grid_order: Vec<u8>,
    rom: Rom,
    port: SerialPort,
    controller: Controller,
    /// The module's EN pin lets the tube have its supply.
    is_enabled: bool,
    /// Firmware in a recording leaves alone the symbols that its display lacks.
    is_recorded: bool,
    /// A recording began after the start-up, so RAM that it does not write is drawn blank.
    is_joined: bool,
    reset_fell_at: Option<u64>,
    reset_rose_at: Option<u64>,
    woke_at: Option<u64>,
}

impl Ht16523Chip {
    /// An HT16523 on a display of `characters` characters, with G1 at the left.
    ///
    /// # Panics
    /// Unless `characters` is from 1 to 16.
    pub fn new(characters: u8) -> Self {
        Self::of(&parts::HT16523, characters, Ht16523Rom::Ascii)
    }

    /// An HT16523 on a display whose characters, from the left, are on these grids (G1 is 1).
    ///
    /// # Panics
    /// Unless there are 1 to 16 grids, each from 1 to 16.
    pub fn from_grid_order(grids: &[u8]) -> Self {
        Self::new(16).with_grid_order(grids)
    }

    fn of(part: &'static Part, characters: u8, rom: Ht16523Rom) -> Self {
        let chip = Self::powered_on(part, Vec::new(), Rom::Ascii);
        chip.with_grid_order(&Vec::from_iter(1..=characters))
            .with_rom(rom)
    }

    fn powered_on(part: &'static Part, grid_order: Vec<u8>, rom: Rom) -> Self {
        Self {
            part,
            grid_order,
            rom,
            port: SerialPort::new(&part.serial),
            controller: Controller::after_power_on(part.protocol),
            is_enabled: true,
            is_recorded: false,
            is_joined: false,
            reset_fell_at: None,
            reset_rose_at: None,
            woke_at: None,
        }
    }

    /// Puts the chip on a display whose characters, from the left, are on these grids (G1 is 1).
    ///
    /// # Panics
    /// Unless there are 1 to 16 grids, each from 1 to 16.
    #[must_use]
    pub fn with_grid_order(self, grids: &[u8]) -> Self {
        assert!(
            (1..=16).contains(&grids.len()) && grids.iter().all(|grid| (1..=16).contains(grid)),
            "an HT16523 has 1 to 16 characters, on grids 1 to 16"
        );
        let grid_order = grids.iter().map(|grid| grid - 1).collect();
        Self { grid_order, ..self }
    }

    /// Gives the chip another ROM.
    #[must_use]
    pub fn with_rom(self, rom: Ht16523Rom) -> Self {
        let rom = match rom {
            Ht16523Rom::Ascii => Rom::Ascii,
            Ht16523Rom::AsciiLowered => Rom::AsciiLowered,
            Ht16523Rom::Pt6302_001 => Rom::Pt6302_001,
            Ht16523Rom::Pt6302_002 => Rom::Pt6302_002,
            Ht16523Rom::Pt6302_003 => Rom::Pt6302_003,
            Ht16523Rom::Pt6302_005 => Rom::Pt6302_005,
            Ht16523Rom::Pt6302_006 => Rom::Pt6302_006,
            Ht16523Rom::Pt6302_007 => Rom::Pt6302_007,
            Ht16523Rom::Futaba02 => Rom::Futaba02,
            Ht16523Rom::Futaba07 => Rom::Futaba07,
        };
        Self { rom, ..self }
    }

    /// Gives the chip a ROM with ASCII 10H lower, as some related parts have: `0` is at 20H.
    #[must_use]
    pub fn with_lowered_ascii(self) -> Self {
        self.with_rom(Ht16523Rom::AsciiLowered)
    }

    fn share_of_time(&self) -> f32 {
        let steps = self.dimming().map_or(16.0, |_| 255.0);
        f32::from(self.controller.duty) / steps
    }

    fn lights(&self) -> Lights {
        let state = &self.controller;
        if !state.display_on || state.standby || state.duty == 0 || !self.is_enabled {
            Lights::Off
        } else if state.all_on {
            Lights::AllOn
        } else if state.all_off {
            Lights::Off
        } else {
            Lights::Normal
        }
    }

    fn read_enable(&mut self, board: &mut Board) {
        self.is_enabled = self.part.protocol != Protocol::Futaba || board.is_high(Pin::En);
        board.redraw = true;
    }

    fn reset_edge(&mut self, board: &mut Board) {
        if board.is_high(Pin::Rst) {
            board.since(&self.part.reset_pulse, self.reset_fell_at);
            board.since(&self.part.power_to_reset, board.powered_at);
            self.reset_rose_at = Some(board.now);
        } else {
            self.controller = Controller::after_reset(self.part.protocol);
            self.controller.expecting = Expecting::EndOfResetFrame;
            (self.reset_fell_at, self.woke_at, self.is_joined) = (Some(board.now), None, false);
            board.redraw = true;
        }
    }

    fn open(&mut self, board: &mut Board) {
        self.controller.expecting = if !board.is_high(Pin::Rst) {
            Expecting::EndOfResetFrame
        } else if self.is_in_standby() && self.part.protocol == Protocol::Holtek {
            (self.controller.standby, self.controller.display_on) = (false, false);
            self.woke_at = Some(board.now);
            Expecting::EndOfWakingPulse
        } else {
            Expecting::Command
        };
    }

    fn check_waits(&self, board: &mut Board) {
        let gap = match (self.controller.expecting, &self.part.column_gap) {
            (Expecting::Data(Ram::Glyphs, at), Some(gap)) if at % 5 != 0 => gap,
            _ => &self.part.byte_gap,
        };
        let began = self.port.byte_began_at(board);
        board.between(gap, self.port.byte_ended_at(), began);
        board.between(&AFTER_WAKE, self.woke_at, began);
        board.between(&self.part.after_reset, self.reset_rose_at, began);
        if self.reset_fell_at.is_none() {
            board.between(&self.part.power_to_clock, board.powered_at, began);
        }
    }

    fn receive(&mut self, byte: u8, board: &mut Board) {
        let is_timing = self.controller.expecting == Expecting::Timing;
        let was_dark = self.lights() == Lights::Off;
        self.controller.receive(byte, board);
        board.redraw = true;

        let Some(own) = self.part.digits else { return };
        let grids = self.controller.grids;
        let lights_up = was_dark && self.lights() != Lights::Off;
        let rule = if is_timing && grids != own {
            "a count of digits that is not the tube's"
        } else if is_timing && byte & 0x80 != 0 {
            "grid patterns turned on, which this tube must not use"
        } else if lights_up && self.controller.owes_grids && grids != own {
            "lit before the count of digits was set"
        } else {
            return;
        };
        board.undefined_with(
            "DIGITS",
            rule,
            format_args!("its datasheet fixes E0H {:02X}H", own - 1),
        );
    }

    fn close(&mut self, spare_bits: u8, board: &mut Board) {
        self.controller.close(board);
        match self.controller.expecting {
            Expecting::EndOfWakingPulse => {
                board.since(&WAKE_PULSE, self.woke_at);
                board.explain(Topic::Other, format_args!("wake from standby"));
            }
            Expecting::EndOfResetFrame => {
                board.explain(Topic::Other, format_args!("ignored, as RST was low"));
            }
            Expecting::Command => board.explain(Topic::Other, format_args!("no whole byte")),
            _ => {}
        }
        if spare_bits != 0 {
            board.undefined_with(
                "CS",
                "frame ended inside a byte",
                format_args!("{spare_bits} of 8 bits"),
            );
        }
        board.log(self.port.bytes(), false, false);
    }

    /// What a RAM gives each character of the display. Grids that are not scanned are `dark`.
    fn shown(&self, ram: &[Option<u8>], dark: u8) -> impl Iterator<Item = Option<u8>> {
        self.grid_order
            .iter()
            .map(move |&at| match ram[usize::from(at)] {
                _ if at >= self.grids() => Some(dark),
                None if self.is_joined => Some(dark),
                stored => stored,
            })
    }
}

impl Chip for Ht16523Chip {}

impl Model for Ht16523Chip {
    fn wiring(&self) -> Wiring {
        use Pin::*;
        Wiring {
            chip: self.part.name,
            pins: match self.part.protocol {
                Protocol::Futaba => &[Cs, Sck, Si, Rst, En],
                _ => &[Cs, Sck, Si, Rst],
            },
            resting_low: &[],
            optional: &[En],
            strobe: Sck,
            serial: Some(self.part.serial.pins),
            tied: false,
        }
    }

    fn edge(&mut self, pin: Pin, board: &mut Board) {
        match pin {
            Pin::Rst => return self.reset_edge(board),
            Pin::En => return self.read_enable(board),
            _ => {}
        }
        match self.port.edge(pin, !board.is_high(Pin::Cs), board) {
            Some(Event::Opened) => self.open(board),
            Some(Event::ByteBegun) => self.check_waits(board),
            Some(Event::Byte(byte)) => self.receive(byte, board),
            Some(Event::Closed(spare_bits)) => self.close(spare_bits, board),
            None => {}
        }
    }

    fn join(&mut self, board: &mut Board) {
        self.port.join(!board.is_high(Pin::Cs), board);
        self.controller.expecting = Expecting::Command;
        self.controller.owes_grids = false;
        self.is_recorded = board.replaying;
        self.read_enable(board);
        if !board.is_high(Pin::Rst) {
            self.reset_edge(board);
            self.reset_fell_at = None;
        }
    }

    fn power_on(&mut self, _now: u64) {
        *self = Self::powered_on(self.part, self.grid_order.clone(), self.rom);
    }

    fn scramble(&mut self, rng: &mut fastrand::Rng, _now: u64) {
        self.controller.scramble(rng);
    }

    fn assume(&mut self, assumption: Assumption) -> Option<String> {
        let is_futaba = self.part.protocol == Protocol::Futaba;
        let state = &mut self.controller;
        match assumption {
            Assumption::Mode => {
                let last_grid = self.grid_order.iter().max()? + 1;
                let fewest = self.part.digits.unwrap_or(if is_futaba { 1 } else { 9 });
                state.grids = last_grid.max(fewest);
                Some(format!("{} digits", state.grids))
            }
            Assumption::DisplayOn => {
                state.set_lights(false, false);
                for ram in [&mut state.ddram, &mut state.cgram, &mut state.adram] {
                    ram.fill(None);
                }
                self.is_joined = true;
                Some("display on".into())
            }
            Assumption::FullBrightness => {
                state.duty = if is_futaba { BRIGHTEST_DIMMING } else { 15 };
                Some("full brightness".into())
            }
            Assumption::FourBits { .. } | Assumption::UnknownAddress => None,
        }
    }

    fn shows_undefined_ram(&self) -> bool {
        let state = &self.controller;
        let is_undefined_glyph = |slot: usize| state.cgram[slot * 5..][..5].contains(&None);
        let is_undefined = |code: Option<u8>| {
            code.is_none_or(|code| self.rom.slot(code).is_some_and(is_undefined_glyph))
        };
        self.lights() == Lights::Normal
            && (self.shown(&state.ddram, self.rom.blank()).any(is_undefined)
                || !self.is_recorded && self.shown(&state.adram, 0).any(|bits| bits.is_none()))
    }

    fn glass(&self) -> Glass {
        let wired = self.part.symbols;
        let symbols = self.shown(&self.controller.adram, 0).filter(|_| wired != 0);
        Glass::dot_matrix(&DotMatrix {
            rows: vec![
                self.shown(&self.controller.ddram, self.rom.blank())
                    .collect(),
            ],
            rom: self.rom,
            cgram: self.cgram(),
            dot_rows: 7,
            cursor_bar: false,
            cursor: None,
            symbols: symbols.map(|bits| Some(bits? & wired)).collect(),
            lights: self.lights(),
            duty: self.share_of_time(),
        })
    }
}
